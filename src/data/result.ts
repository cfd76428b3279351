import type { Either } from 'fp-ts/lib/Either.js'
import type { Option } from 'fp-ts/lib/Option.js'
import { describeKind, type CivilError, type Failure } from './errors.js'

// Built by hand: importing fp-ts at run time would outweigh most uses of this library.

/** The outcome of anything that can fail: fp-ts's `Either`, with a `CivilError` on the left. */
export type Result<A> = Either<CivilError, A>

/** `undefined` when all is well, so that checks chain with `??`. */
export type Check = Failure | undefined

export const right = <A>(value: A): Result<A> => ({ _tag: 'Right', right: value })

export const map = <A, B>(result: Result<A>, f: (value: A) => B): Result<B> =>
  result._tag === 'Left' ? result : right(f(result.right))

export const flatMap = <A, B>(result: Result<A>, f: (value: A) => Result<B>): Result<B> =>
  result._tag === 'Left' ? result : f(result.right)

/** The second call of a curried function whose first call read its arguments into `setup`. */
export const prepared = <S, A, B>(
  setup: Result<S>,
  run: (setup: S, value: A) => Result<B>,
): ((value: A) => Result<B>) =>
  setup._tag === 'Left' ? () => setup : (value) => run(setup.right, value)

export const optionOf = <A>(value: A | undefined): Option<A> =>
  value === undefined ? { _tag: 'None' } : { _tag: 'Some', value }

export const errorFrom = (cause: CivilError): Error => new Error(cause.message, { cause })

export const raise = ({ left }: Failure): never => {
  throw errorFrom(left)
}

/**
 * The value of a `Right`. For a `Left` it throws an `Error` whose `cause` is the `CivilError`.
 *
 * @category Chain and unwrap
 * @example
 * orThrow(LocalDate.fromIso('2024-02-29')).day
 * // => 29
 */
export const orThrow = <A>(result: Result<A>): A => {
  if (result?._tag === 'Right') return result.right
  if (result?._tag !== 'Left') throw new Error(`expected an Either, got ${describeKind(result)}`)
  return raise(result)
}

/** For what cannot fail: an argument that got past the types is a bug in the caller. */
export const insist = (check: Check): void => {
  if (check) raise(check)
}

export const failureOf = <A>(result: Result<A>): Check =>
  result._tag === 'Left' ? result : undefined
