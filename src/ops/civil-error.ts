import { type CivilError, mustBe } from '../data/errors.js'
import { type Bag, isBag } from '../data/keys.js'
import { errorFrom, raise } from '../data/result.js'

const areAll = (type: 'string' | 'number', ...values: unknown[]): boolean =>
  values.every((value) => typeof value === type)

const HAS_FIELDS: Readonly<Record<CivilError['_tag'], (error: Bag) => boolean>> = {
  OutOfRange: ({ field, value, min, max }) =>
    areAll('string', field) &&
    areAll('number', min, max) &&
    (areAll('number', value) || areAll('string', value)),
  ParseError: ({ input, position }) => areAll('string', input) && areAll('number', position),
  FormatError: ({ pattern, position }) => areAll('string', pattern) && areAll('number', position),
  ArithmeticError: () => true,
  TimeZoneError: ({ reason, zone }) =>
    areAll('string', zone) && ['unknown', 'gap', 'overlap', 'mismatch'].includes(reason as string),
  InvalidArgument: ({ argument }) => areAll('string', argument),
}

/**
 * Whether a value is one of this package's errors, such as the `cause` of an `Error` that it threw.
 *
 * @category Compare and test
 */
export const is = (value: unknown): value is CivilError =>
  isBag(value) &&
  areAll('string', value._tag, value.message) &&
  Object.hasOwn(HAS_FIELDS, value._tag as string) &&
  HAS_FIELDS[value._tag as CivilError['_tag']](value)

/**
 * The `Error` that `orThrow` would throw: it has the same message, and the error as its `cause`.
 *
 * @category Convert
 * @example
 * pipe(LocalDate.fromIso('soon'), E.mapLeft(CivilError.toError), E.mapLeft((e) => e instanceof Error))
 * // => E.left(true)
 */
export const toError = (error: CivilError): Error =>
  typeof error?.message === 'string'
    ? errorFrom(error)
    : raise(mustBe('error', 'a CivilError', error))
