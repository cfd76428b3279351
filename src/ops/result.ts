import type { Either, Left, Right } from 'fp-ts/lib/Either.js'
import { mustBe, type CivilError } from '../data/errors.js'
import { isPlain } from '../data/keys.js'
import { asIterable } from '../data/records/arguments.js'
import { insist, orThrow, right } from '../data/result.js'

// With `infer`, the compiler could not see through a type parameter in generic code.

/** What an `Either` holds on its right. Any other type stands for itself. */
export type ValueOf<R> = Extract<R, Right<unknown>>['right'] | Exclude<R, Either<unknown, unknown>>

/** What an `Either` holds on its left. */
export type ErrorOf<R> = Extract<R, Left<unknown>>['left']

/** A step of `pipe`, after one that gave `Before`. */
export type PipeStep<Before, After> = (value: ValueOf<Before>) => After

/** What `pipe` gives, where its last step gave `Last` and the others gave `Earlier`. */
export type Piped<Earlier, Last> = Either<ErrorOf<Earlier | Last>, ValueOf<Last>>

const isEither = (value: unknown): value is Either<unknown, unknown> => {
  if (typeof value !== 'object' || value === null) return false
  const tag = (value as { readonly _tag?: unknown })._tag
  return tag === 'Right' ? 'right' in value : tag === 'Left' && 'left' in value
}

/**
 * Runs steps that may each give an `Either` or a plain value, and stops at the first `Left`.
 *
 * @category Chain and unwrap
 * @example
 * Result.pipe('2024-01-31', LocalDate.fromIso, LocalDate.plus({ months: 1 }), LocalDate.toIso)
 * // => E.right('2024-02-29')
 */
export function pipe<A>(start: A): Piped<never, A>
export function pipe<A, B>(start: A, ab: PipeStep<A, B>): Piped<A, B>
export function pipe<A, B, C>(start: A, ab: PipeStep<A, B>, bc: PipeStep<B, C>): Piped<A | B, C>
// prettier-ignore
export function pipe<A, B, C, D>(start: A, ab: PipeStep<A, B>, bc: PipeStep<B, C>, cd: PipeStep<C, D>): Piped<A | B | C, D>
// prettier-ignore
export function pipe<A, B, C, D, E>(start: A, ab: PipeStep<A, B>, bc: PipeStep<B, C>, cd: PipeStep<C, D>, de: PipeStep<D, E>): Piped<A | B | C | D, E>
// prettier-ignore
export function pipe<A, B, C, D, E, F>(start: A, ab: PipeStep<A, B>, bc: PipeStep<B, C>, cd: PipeStep<C, D>, de: PipeStep<D, E>, ef: PipeStep<E, F>): Piped<A | B | C | D | E, F>
// prettier-ignore
export function pipe<A, B, C, D, E, F, G>(start: A, ab: PipeStep<A, B>, bc: PipeStep<B, C>, cd: PipeStep<C, D>, de: PipeStep<D, E>, ef: PipeStep<E, F>, fg: PipeStep<F, G>): Piped<A | B | C | D | E | F, G>
// prettier-ignore
export function pipe<A, B, C, D, E, F, G, H>(start: A, ab: PipeStep<A, B>, bc: PipeStep<B, C>, cd: PipeStep<C, D>, de: PipeStep<D, E>, ef: PipeStep<E, F>, fg: PipeStep<F, G>, gh: PipeStep<G, H>): Piped<A | B | C | D | E | F | G, H>
// prettier-ignore
export function pipe<A, B, C, D, E, F, G, H, I>(start: A, ab: PipeStep<A, B>, bc: PipeStep<B, C>, cd: PipeStep<C, D>, de: PipeStep<D, E>, ef: PipeStep<E, F>, fg: PipeStep<F, G>, gh: PipeStep<G, H>, hi: PipeStep<H, I>): Piped<A | B | C | D | E | F | G | H, I>
// prettier-ignore
export function pipe<A, B, C, D, E, F, G, H, I, J>(start: A, ab: PipeStep<A, B>, bc: PipeStep<B, C>, cd: PipeStep<C, D>, de: PipeStep<D, E>, ef: PipeStep<E, F>, fg: PipeStep<F, G>, gh: PipeStep<G, H>, hi: PipeStep<H, I>, ij: PipeStep<I, J>): Piped<A | B | C | D | E | F | G | H | I, J>
// prettier-ignore
export function pipe<A, B, C, D, E, F, G, H, I, J, K>(start: A, ab: PipeStep<A, B>, bc: PipeStep<B, C>, cd: PipeStep<C, D>, de: PipeStep<D, E>, ef: PipeStep<E, F>, fg: PipeStep<F, G>, gh: PipeStep<G, H>, hi: PipeStep<H, I>, ij: PipeStep<I, J>, jk: PipeStep<J, K>): Piped<A | B | C | D | E | F | G | H | I | J, K>
// prettier-ignore
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L>(start: A, ab: PipeStep<A, B>, bc: PipeStep<B, C>, cd: PipeStep<C, D>, de: PipeStep<D, E>, ef: PipeStep<E, F>, fg: PipeStep<F, G>, gh: PipeStep<G, H>, hi: PipeStep<H, I>, ij: PipeStep<I, J>, jk: PipeStep<J, K>, kl: PipeStep<K, L>): Piped<A | B | C | D | E | F | G | H | I | J | K, L>
// prettier-ignore
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M>(start: A, ab: PipeStep<A, B>, bc: PipeStep<B, C>, cd: PipeStep<C, D>, de: PipeStep<D, E>, ef: PipeStep<E, F>, fg: PipeStep<F, G>, gh: PipeStep<G, H>, hi: PipeStep<H, I>, ij: PipeStep<I, J>, jk: PipeStep<J, K>, kl: PipeStep<K, L>, lm: PipeStep<L, M>): Piped<A | B | C | D | E | F | G | H | I | J | K | L, M>
export function pipe(start: unknown, ...steps: readonly ((value: unknown) => unknown)[]): unknown {
  let value = start
  for (const step of steps) {
    if (isEither(value)) {
      if (value._tag === 'Left') return value
      value = value.right
    }
    value = step(value)
  }
  return isEither(value) ? value : right(value)
}

/**
 * One `Either` of the same shape from an array, a tuple or an object, or the first `Left` in it.
 * Its items may be `Either`s or plain values.
 *
 * @category Chain and unwrap
 * @example
 * Result.all({ day: LocalDate.fromIso('1970-01-01'), time: LocalTime.fromIso('12:00') })
 * // => E.right({ day: LocalDate.epoch, time: LocalTime.noon })
 */
export function all<R extends readonly unknown[] | []>(
  results: R,
): Either<ErrorOf<R[number]>, { -readonly [K in keyof R]: ValueOf<R[K]> }>
// Any value is allowed. With `unknown` here, `pipe(results, all)` would infer `never` as its error type.
export function all<
  R extends Record<keyof R, Either<unknown, unknown> | NonNullable<unknown> | null | undefined>,
>(results: R): Either<ErrorOf<R[keyof R]>, { -readonly [K in keyof R]: ValueOf<R[K]> }>
export function all(results: object): unknown {
  if (Array.isArray(results)) return traverse((item) => item)(results)
  if (!isPlain(results) || isEither(results))
    insist(mustBe('results', 'an array or a plain object', results))
  const values = all(Object.values(results) as unknown[])
  if (values._tag === 'Left') return values
  return right(Object.fromEntries(Object.keys(results).map((key, at) => [key, values.right[at]])))
}

/**
 * Calls `f` on each value in turn, and gives the array of its results or the first `Left`. `f` may
 * give an `Either` or a plain value.
 *
 * @category Chain and unwrap
 * @example
 * Result.traverse(LocalDate.fromIso)(['1970-01-01'])
 * // => E.right([LocalDate.epoch])
 */
export const traverse =
  <A, R>(f: (value: A) => R) =>
  (values: Iterable<A>): Either<ErrorOf<R>, ValueOf<R>[]> => {
    const found: unknown[] = []
    for (const value of asIterable('values', values)) {
      const result = f(value)
      if (!isEither(result)) found.push(result)
      else if (result._tag === 'Right') found.push(result.right)
      else return result as Left<ErrorOf<R>>
    }
    return { _tag: 'Right', right: found as ValueOf<R>[] }
  }

/** The `ok` of `Result.run`. It gives the value of a `Right`, and ends the run at a `Left`. */
export type Ok<E = CivilError> = <A>(result: Either<E, A>) => A

/** The state of a run, which `ok` throws to leave it. It is no `Error`, so no stack trace is built. */
interface Exit<E> {
  readonly message: string
  first: Left<E> | undefined
  isOver: boolean
}

const leave = <E>(exit: Exit<E>, result: Either<E, unknown>): never => {
  if (exit.isOver) throw new Error('ok was called after its Result.run had ended')
  if (result?._tag !== 'Left') return orThrow(result as never)
  exit.first ??= result
  throw exit
}

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function'

const finish = (exit: Exit<unknown>, value: unknown): Either<unknown, unknown> => {
  if (!isThenable(value)) return exit.first ?? (isEither(value) ? value : right(value))
  // Its own failure would only repeat this one, as an unhandled rejection.
  value.then(undefined, () => {})
  throw new Error('the body of Result.run cannot be async: await first, and then call it')
}

/**
 * Runs ordinary code in which `ok` unwraps each `Either`. It gives `Right` of what the code
 * returns, or the first `Left` that `ok` got. An `Either` that the code returns is the result itself.
 * For another error type than `CivilError`, write
 * `run<Value, MyError>`.
 *
 * @category Chain and unwrap
 * @example
 * Result.run((ok) => {
 *   const start = ok(LocalDate.fromIso('2024-01-31'))
 *   return [1, 2].map((months) => LocalDate.toIso(ok(LocalDate.plus({ months })(start))))
 * })
 * // => E.right(['2024-02-29', '2024-03-31'])
 */
export function run<A, E = CivilError>(
  // Inferred from a union, as below, a record's type would lose its name.
  this: [Extract<A, Either<unknown, unknown> | PromiseLike<unknown>>] extends [never]
    ? unknown
    : never,
  body: (ok: Ok<E>) => A,
): Either<E, A>
export function run<A, E = CivilError, Returned = E, Promised = never>(
  // A test of `A` itself would stay undecided in generic code. `Promised` is inferred from a promise alone.
  this: [Promised] extends [never] ? unknown : 'the body of Result.run cannot be async',
  body: (ok: Ok<E>) => A | Left<Returned> | Right<A> | PromiseLike<Promised>,
): Either<E | Returned, A>
export function run(body: (ok: Ok<unknown>) => unknown): Either<unknown, unknown> {
  const exit: Exit<unknown> = {
    message: 'ok got a Left, and is leaving Result.run',
    first: undefined,
    isOver: false,
  }
  const ok: Ok<unknown> = (result) =>
    result?._tag === 'Right' && !exit.isOver ? result.right : leave(exit, result)
  try {
    return finish(exit, body(ok))
  } catch (thrown) {
    if (thrown === exit && exit.first) return exit.first
    throw thrown
  } finally {
    exit.isOver = true
  }
}

export { orThrow } from '../data/result.js'
