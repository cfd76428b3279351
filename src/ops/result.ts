import type { Either, Left, Right } from 'fp-ts/lib/Either.js'
import { mustBe } from '../data/errors.js'
import { isPlain } from '../data/keys.js'
import { insist, right } from '../data/result.js'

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
  const tag = (value as { readonly _tag?: unknown } | null | undefined)?._tag
  return tag === 'Right'
    ? 'right' in (value as object)
    : tag === 'Left' && 'left' in (value as object)
}

const asEither = (value: unknown): Either<unknown, unknown> =>
  isEither(value) ? value : right(value)

/**
 * Runs steps that may each give an `Either` or a plain value, and stops at the first `Left`.
 *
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
  let result = asEither(start)
  for (const step of steps) if (result._tag === 'Right') result = asEither(step(result.right))
  return result
}

/**
 * One `Either` of the same shape from an array, a tuple or an object of them, or the first `Left`.
 *
 * @example
 * Result.all({ day: LocalDate.fromIso('1970-01-01'), time: LocalTime.fromIso('12:00') })
 * // => E.right({ day: LocalDate.epoch, time: LocalTime.noon })
 */
export function all<R extends readonly Either<unknown, unknown>[] | []>(
  results: R,
): Either<ErrorOf<R[number]>, { -readonly [K in keyof R]: ValueOf<R[K]> }>
export function all<R extends Record<keyof R, Either<unknown, unknown>>>(
  results: R,
): Either<ErrorOf<R[keyof R]>, { -readonly [K in keyof R]: ValueOf<R[K]> }>
export function all(results: object): unknown {
  if (!Array.isArray(results) && !isPlain(results))
    insist(mustBe('results', 'an array or a plain object', results))
  const values: unknown[] = []
  for (const result of Array.isArray(results) ? results : Object.values(results)) {
    if (!isEither(result)) return insist(mustBe('results', 'Either values', result))
    if (result._tag === 'Left') return result
    values.push(result.right)
  }
  if (Array.isArray(results)) return right(values)
  return right(Object.fromEntries(Object.keys(results).map((key, index) => [key, values[index]])))
}

export { orThrow } from '../data/result.js'
