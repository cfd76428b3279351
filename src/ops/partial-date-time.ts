import type * as eq from 'fp-ts/lib/Eq.js'
import type { Option } from 'fp-ts/lib/Option.js'
import type { Ordering } from 'fp-ts/lib/Ordering.js'
import type { ChronologyId } from '../data/calendar/calendars.js'
import {
  isField,
  isLarger,
  namesIn,
  type FieldName,
  type FieldValues,
} from '../data/calendar/fields.js'
import { invalidArgument } from '../data/errors.js'
import { checkOptions, copyOf, type Bag } from '../data/keys.js'
import { asPartial, checkIsLocal, checkIsPartial } from '../data/records/arguments.js'
import type { Local } from '../data/records/local.js'
import { listOf, makePartial, type PartialDateTime } from '../data/records/partial.js'
import { hasShape } from '../data/records/shape.js'
import { insist, optionOf, orThrow, prepared, right, type Result } from '../data/result.js'
import { readAmount, type Amount } from './arithmetic/amount.js'
import { checkChronology } from './arithmetic/in-calendar.js'
import { addDelta } from './partial/arithmetic.js'
import { checkedPartial, checkFieldBag, PARTIAL_DATE_TIME, partialFrom } from './partial/checked.js'
import { FRACTIONS } from './shared/field-bags.js'
import { signOf, when, type Compare } from './shared/order.js'
import { binary, type Binary, type Relation } from './shared/two-forms.js'

/**
 * No fields, so it matches everything.
 *
 * @category Constants
 */
export const empty: PartialDateTime = /* @__PURE__ */ makePartial({}, 'iso')

/**
 * A partial from fields in any order. Fields that no date has together are refused.
 *
 * @category Create
 * @error OutOfRange A field is not an integer, or is out of range.
 * @error InvalidArgument No date and time has all of these fields together.
 * @example
 * pipe(PartialDateTime.of({ dayOfWeek: 5, day: 13 }), E.map(PartialDateTime.toList))
 * // => E.right('[day=13, dayOfWeek=5]')
 */
export const of = (
  fields: FieldValues,
  options?: { readonly chronology?: ChronologyId | undefined },
): Result<PartialDateTime> => {
  const { chronology = 'iso' } = options ?? {}
  return checkOptions(options, { chronology: true }) ?? partialFrom(fields, chronology)
}

/**
 * Whether a value is a `PartialDateTime` record whose fields some date has.
 *
 * @category Compare and test
 */
export const is = (value: unknown): value is PartialDateTime =>
  hasShape(PARTIAL_DATE_TIME, value) && !('_tag' in value.values)

/**
 * The fields of a local value's record, as a partial.
 *
 * @category Create
 * @example
 * PartialDateTime.from(LocalDate.literal('2024-02-29')).values
 * // => { year: 2024, month: 2, day: 29 }
 */
export const from = (value: Local): PartialDateTime => {
  insist(checkIsLocal(value))
  return makePartial(value as FieldValues, 'iso')
}

/**
 * The value of a field, if the partial has it.
 *
 * @category Fields
 * @example
 * Result.pipe(PartialDateTime.fromIso('--02-29'), PartialDateTime.get('year'))
 * // => E.right(O.none)
 */
export const get =
  (name: FieldName) =>
  (value: PartialDateTime): Option<number> =>
    optionOf(isSupported(name)(value) ? value.values[name] : undefined)

/**
 * The names of its fields, largest first.
 *
 * @category Fields
 * @example
 * Result.pipe(PartialDateTime.fromIso('--02-29'), PartialDateTime.fields)
 * // => E.right(['month', 'day'])
 */
export const fields = (value: PartialDateTime): readonly FieldName[] =>
  Object.freeze(namesIn(asPartial(value).values))

/**
 * The values of its fields, largest first.
 *
 * @category Fields
 * @example
 * Result.pipe(PartialDateTime.fromIso('--02-29'), PartialDateTime.values)
 * // => E.right([2, 29])
 */
export const values = (value: PartialDateTime): readonly number[] =>
  Object.freeze(fields(value).map((name) => value.values[name] as number))

/**
 * How many fields it has.
 *
 * @category Fields
 */
export const size = (value: PartialDateTime): number => fields(value).length

/**
 * Whether it has a field.
 *
 * @category Compare and test
 */
export const isSupported =
  (name: FieldName) =>
  (value: PartialDateTime): boolean =>
    Object.hasOwn(asPartial(value).values, name)

/**
 * The partial without a field, whether it had it or not.
 *
 * @category Add and change
 * @example
 * Result.pipe(PartialDateTime.fromIso('2024-02-29'), PartialDateTime.without('year'), PartialDateTime.toIso)
 * // => E.right(O.some('--02-29'))
 */
export const without =
  (name: FieldName) =>
  (value: PartialDateTime): PartialDateTime =>
    makePartial({ ...asPartial(value).values, [name]: undefined }, value.chronology)

/**
 * Adds or replaces fields. One fraction replaces another.
 *
 * @category Add and change
 * @error OutOfRange A field is not an integer, or is out of range.
 * @error InvalidArgument No date and time has all of these fields together.
 * @example
 * Result.pipe(PartialDateTime.fromIso('2024-02'), PartialDateTime.with({ day: 29 }), PartialDateTime.toIso)
 * // => E.right(O.some('2024-02-29'))
 */
const withFields = (changes: { readonly [K in FieldName]?: number | undefined }) =>
  prepared(
    checkFieldBag(changes) ?? right(copyOf(changes) as FieldValues),
    (given, value: PartialDateTime) => {
      const wrong = checkIsPartial(value)
      if (wrong) return wrong

      const fraction = given.millisecond ?? given.microsecond ?? given.nanosecond
      const merged: Partial<Record<FieldName, number | undefined>> = copyOf(value.values)
      if (fraction !== undefined) for (const name of FRACTIONS) merged[name] = undefined
      for (const name in given) merged[name as FieldName] = given[name as FieldName]
      return checkedPartial(merged as FieldValues, value.chronology)
    },
  )
export { withFields as with }

/**
 * The same fields, read in another calendar.
 *
 * @category Add and change
 * @error OutOfRange A field is not an integer, or is out of range.
 * @error InvalidArgument No date and time has all of these fields together.
 * @example
 * Result.pipe(PartialDateTime.fromIso('--12-25'), PartialDateTime.withChronology('julian'), ({ chronology }) => chronology)
 * // => E.right('julian')
 */
export const withChronology =
  (id: ChronologyId) =>
  (value: PartialDateTime): Result<PartialDateTime> =>
    checkIsPartial(value) ?? checkChronology(id) ?? checkedPartial(value.values, id)

const adding = (amount: Amount, sign: number, wraps: boolean) => {
  const delta = readAmount(amount, sign)
  return (value: PartialDateTime): Result<PartialDateTime> =>
    checkIsPartial(value) ?? (delta._tag === 'Left' ? delta : addDelta(delta, wraps, value))
}

/**
 * Adds an amount, carrying into larger fields and failing past the largest.
 *
 * @category Add and change
 * @error OutOfRange A count is not a safe integer.
 * @error ArithmeticError The result passes the end of the largest field.
 * @error InvalidArgument The partial has no field for a unit of the amount.
 * @example
 * pipe(PartialDateTime.fromIso('--05-15'), E.flatMap(PartialDateTime.plus({ days: 50 })), E.map(PartialDateTime.toIso))
 * // => E.right(O.some('--07-04'))
 */
export const plus = (amount: Amount) => adding(amount, 1, false)

/**
 * Subtracts years, months, weeks, days or time. It is `plus` of the opposite amount.
 *
 * @category Add and change
 * @error OutOfRange A count is not a safe integer.
 * @error ArithmeticError The result passes the end of the largest field.
 * @error InvalidArgument The partial has no field for a unit of the amount.
 * @example
 * Result.pipe(PartialDateTime.fromIso('2024-01'), PartialDateTime.minus({ months: 1 }), PartialDateTime.toIso)
 * // => E.right(O.some('2023-12'))
 */
export const minus = (amount: Amount) => adding(amount, -1, false)

/**
 * Like `plus`, but the largest field wraps around.
 *
 * @category Add and change
 * @error OutOfRange A count is not a safe integer.
 * @error ArithmeticError The amount is too large, or the result cannot be wrapped.
 * @error InvalidArgument The partial has no field for a unit of the amount.
 * @example
 * Result.pipe(PartialDateTime.fromIso('--12-15'), PartialDateTime.plusWrapped({ months: 1 }), PartialDateTime.toIso)
 * // => E.right(O.some('--01-15'))
 */
export const plusWrapped = (amount: Amount) => adding(amount, 1, true)

/**
 * The fp-ts `Eq` of partials: the same calendar, fields and values.
 *
 * @category fp-ts instances
 */
export const Eq: eq.Eq<PartialDateTime> = {
  equals: (a, b) =>
    asPartial(a).chronology === asPartial(b).chronology && listOf(a.values) === listOf(b.values),
}

/**
 * Whether the calendar, fields and values are those of `that`.
 *
 * @category Compare and test
 */
export const equals: Relation<PartialDateTime> = /* @__PURE__ */ binary((value, that) =>
  Eq.equals(value, that),
)

const orderOfPartials = (value: PartialDateTime, that: PartialDateTime): Result<Ordering> => {
  const wrong = checkIsPartial(that) ?? checkIsPartial(value)
  if (wrong) return wrong
  const [own, other] = [value.values as Bag, that.values as Bag]
  let isAlike = value.chronology === that.chronology
  let largest: FieldName | undefined
  // Stored keys may come back in any order.
  for (const name in own) {
    if (own[name] === other[name] || !isField(name)) continue
    isAlike &&= own[name] !== undefined && other[name] !== undefined
    if (!largest || isLarger(name, largest)) largest = name
  }
  for (const name in other) isAlike &&= own[name] !== undefined || other[name] === undefined
  if (!isAlike)
    return invalidArgument(
      'that',
      `only partials with the same calendar and fields can be compared, got ${listOf(value.values)} and ${listOf(that.values)}`,
    )
  return right(largest ? signOf((own[largest] as number) - (other[largest] as number)) : 0)
}

const inOrder: Compare<PartialDateTime> = (value, that) => orThrow(orderOfPartials(value, that))

/**
 * -1, 0 or 1, field by field from the largest. Both must have the same calendar and fields.
 *
 * @category Compare and test
 * @error InvalidArgument The two have different fields or calendars.
 * @example
 * Result.pipe(PartialDateTime.fromIso('2024-02'), PartialDateTime.compare(orThrow(PartialDateTime.fromIso('2024-03'))))
 * // => E.right(-1)
 */
export const compare: Binary<PartialDateTime, Result<Ordering>> = /* @__PURE__ */ binary(
  orderOfPartials,
)

/**
 * Whether it is earlier than `that`. It throws if their fields or calendars differ, where `compare` gives a `Left`.
 *
 * @category Compare and test
 */
export const isBefore = /* @__PURE__ */ when(inOrder, -1)

/**
 * Whether it is later than `that`. It throws if their fields or calendars differ, where `compare` gives a `Left`.
 *
 * @category Compare and test
 */
export const isAfter = /* @__PURE__ */ when(inOrder, 1)

export { matches, next, previous, resolve } from './partial/matching.js'

export { toInterval } from './partial/dates.js'
