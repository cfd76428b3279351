import { SECOND, type Hms } from '../../data/calendar/clock.js'
import type { Ymd } from '../../data/calendar/gregorian.js'
import { clampDay } from '../../data/calendar/months.js'
import type { Wall } from '../../data/calendar/wall.js'
import { checkInteger, isBetween, MAX_SAFE } from '../../data/checks.js'
import { invalidArgument, type Failure } from '../../data/errors.js'
import {
  checkDefined,
  checkKey,
  checkOptions,
  countKeys,
  isBag,
  notABag,
  type Keys,
} from '../../data/keys.js'
import { checkDate, checkTime } from '../../data/records/local.js'
import type { Check } from '../../data/result.js'

// Field bags, as `of` and `with` take them.

/** Some of a date's fields. */
export type DateFields = { readonly [K in keyof Ymd]?: number | undefined }

/**
 * Some of a time's fields. `millisecond`, `microsecond` and `nanosecond` each set the whole
 * fraction of the second, so give only one.
 */
export type TimeFields = {
  readonly [K in keyof Hms | 'millisecond' | 'microsecond']?: number | undefined
}

/** Some of the fields of a date and a time. */
export type DateTimeFields = DateFields & TimeFields

/** A date's fields from the year down. Smaller ones may be left out. */
export type DateOfFields =
  | { readonly year: number; readonly month?: undefined; readonly day?: undefined }
  | { readonly year: number; readonly month: number; readonly day?: number | undefined }

/** The fields of a date and a time from the year down. A time needs a whole date. */
export type DateTimeOfFields =
  (DateOfFields & { readonly [K in keyof TimeFields]?: undefined }) | (Ymd & TimeFields)

/** Options of `with`. */
export interface WithOptions {
  /** Default `'reject'`. `'clamp'` turns a day past the month's end into its last day. */
  readonly overflow?: 'reject' | 'clamp' | undefined
}

export const WITH_OPTIONS = { overflow: ['reject', 'clamp'] }

export const DATE_KEYS: Keys = { year: true, month: true, day: true }

const TIME_KEYS: Keys = {
  hour: true,
  minute: true,
  second: true,
  millisecond: true,
  microsecond: true,
  nanosecond: true,
}

/** Which fields a type has. */
export type FieldSet = 'date' | 'time' | 'both'

const keysIn = (set: FieldSet): Keys => ({
  ...(set !== 'time' && DATE_KEYS),
  ...(set !== 'date' && TIME_KEYS),
})

export const FRACTIONS = ['millisecond', 'microsecond', 'nanosecond'] as const

type FractionName = (typeof FRACTIONS)[number]

export const checkOneFraction = ({ millisecond, microsecond, nanosecond }: TimeFields): Check =>
  Number(millisecond !== undefined) +
    Number(microsecond !== undefined) +
    Number(nanosecond !== undefined) >
  1
    ? invalidArgument(
        millisecond === undefined || microsecond === undefined ? 'nanosecond' : 'microsecond',
        `give only one of ${FRACTIONS.join(', ')}: each is the whole fraction`,
      )
    : undefined

/**
 * A copy of a bag of fields, so a later change to the bag has no effect. Its fraction is in
 * `nanosecond`. No other value is checked yet, since a day's range depends on the month.
 */
export interface Change extends DateFields, Pick<TimeFields, keyof Hms> {
  readonly _tag: 'Change'
}

const checkFraction = (fields: TimeFields, name: FractionName, size: number): Check =>
  (countKeys(fields) > 1 ? checkOneFraction(fields) : undefined) ??
  checkInteger(name, fields[name], 0, SECOND / size - 1)

/**
 * The one reader of the fields of `of` and `with`. It goes by the keys that the bag has, and names
 * each. Asking for an absent key, or a table with `change[key] = value`, makes `with` a quarter
 * slower.
 */
const readChange = (fields: DateTimeFields, set: FieldSet): Change | Failure => {
  if (!isBag(fields)) return notABag('fields', fields)
  const hasDate = set !== 'time'
  const hasTime = set !== 'date'
  let year, month, day, hour, minute, second, nanosecond
  let key: keyof DateTimeFields
  for (key in fields) {
    const value = fields[key]
    if (value === undefined) continue
    if (hasDate && key === 'year') year = value
    else if (hasDate && key === 'month') month = value
    else if (hasDate && key === 'day') day = value
    else if (hasTime && key === 'hour') hour = value
    else if (hasTime && key === 'minute') minute = value
    else if (hasTime && key === 'second') second = value
    else if (hasTime && key === 'nanosecond') nanosecond = value
    else if (hasTime && (key === 'millisecond' || key === 'microsecond')) {
      const size = key === 'millisecond' ? 1e6 : 1e3
      const failure = checkFraction(fields, key, size)
      if (failure) return failure
      nanosecond = value * size
    } else {
      const failure = checkKey('fields', keysIn(set), key, value)
      if (failure) return failure
    }
  }
  return { _tag: 'Change', year, month, day, hour, minute, second, nanosecond }
}

/** For `of`, where a key with no value is refused. */
export const missingField = (name: string, why = 'it has no default'): Failure =>
  invalidArgument(name, `${name} is missing: ${why}`)

const checkFromYearDown = (change: Change): Check => {
  const { year, month, day, hour, minute, second, nanosecond } = change
  if (year === undefined)
    return missingField('year', 'for a date with no year, use a PartialDateTime')
  if (day === undefined)
    return (hour ?? minute ?? second ?? nanosecond) === undefined
      ? undefined
      : missingField('day', 'a time needs a whole date')
  return month === undefined ? missingField('month', 'a day needs its month') : undefined
}

/** For `of`, where a key with no value is refused, and a date cannot lack a larger field. */
export const readOf = (fields: DateTimeFields, set: FieldSet): Change | Failure => {
  const change = checkDefined(fields) ?? readChange(fields, set)
  return (change._tag === 'Change' && set !== 'time' && checkFromYearDown(change)) || change
}

export const readWith = (
  fields: DateTimeFields,
  set: FieldSet,
  options: WithOptions | undefined,
  optionKeys: Keys = WITH_OPTIONS,
): Change | Failure => checkOptions(options, optionKeys) ?? readChange(fields, set)

export const clamps = (options: WithOptions | undefined): boolean => options?.overflow === 'clamp'

const clamped = (date: Ymd): Ymd =>
  isBetween(date.day, 29, MAX_SAFE) && !checkDate({ ...date, day: 1 }) ? clampDay(date) : date

/** Not yet checked. */
export const mergeDate = (base: Ymd, change: DateFields): Ymd => {
  const { year = base.year, month = base.month, day = base.day } = change
  return { year, month, day }
}

/** The date after a change, not yet checked. It is `base` itself if the change has no date field. */
export const dateWith = (base: Ymd, change: Change, clamp: boolean): Ymd => {
  if (change.year === undefined && change.month === undefined && change.day === undefined)
    return base
  return clamp ? clamped(mergeDate(base, change)) : mergeDate(base, change)
}

/** `dateWith`, for the time. */
export const timeWith = (base: Hms, change: Change): Hms => {
  if (
    change.hour === undefined &&
    change.minute === undefined &&
    change.second === undefined &&
    change.nanosecond === undefined
  )
    return base
  const {
    hour = base.hour,
    minute = base.minute,
    second = base.second,
    nanosecond = base.nanosecond,
  } = change
  return { hour, minute, second, nanosecond }
}

/** Checks what `dateWith` and `timeWith` have changed. */
export const checkChanged = (base: Wall, date: Ymd, time: Hms): Check =>
  (date === base ? undefined : checkDate(date)) ?? (time === base ? undefined : checkTime(time))
