import { SECOND, type Hms } from '../../data/calendar/clock.js'
import type { Ymd } from '../../data/calendar/gregorian.js'
import { clampDay } from '../../data/calendar/months.js'
import { checkInteger, isBetween, MAX_SAFE } from '../../data/checks.js'
import { invalidArgument } from '../../data/errors.js'
import {
  checkKey,
  checkOptions,
  countKeys,
  isBag,
  notABag,
  undefinedKey,
  type Keys,
} from '../../data/keys.js'
import { checkDate } from '../../data/records/local.js'
import type { Failure } from '../../data/result.js'
import { type Check } from '../../data/result.js'

// Field bags, as `of` and `with` take them.

/** Some of a date's fields. */
export type DateFields = { readonly [K in keyof Ymd]?: number | undefined }

/** Some of a time's fields. Each of the three fractions is the whole fraction: give one at most. */
export type TimeFields = {
  readonly [K in keyof Hms | 'millisecond' | 'microsecond']?: number | undefined
}

/** Some of the fields of a date and a time. */
export type DateTimeFields = DateFields & TimeFields

/** Options of `with`. */
export interface WithOptions {
  /** Default `'reject'`. `'clamp'` turns a day past the month's end into its last day. */
  readonly overflow?: 'reject' | 'clamp' | undefined
}

export const WITH_OPTIONS = { overflow: ['reject', 'clamp'] }

export const DATE_KEYS: Keys = { year: true, month: true, day: true }

export const TIME_KEYS: Keys = {
  hour: true,
  minute: true,
  second: true,
  millisecond: true,
  microsecond: true,
  nanosecond: true,
}

export const WALL_KEYS: Keys = /* @__PURE__ */ Object.assign({}, DATE_KEYS, TIME_KEYS)

export const FRACTIONS = ['millisecond', 'microsecond', 'nanosecond'] as const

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

/** A bag of fields, read. It is a copy, so a later change to the bag has no effect. No value is checked yet. */
export interface Change extends DateFields, Pick<TimeFields, keyof Hms> {
  readonly _tag: 'Change'
}

const checkFraction = (
  fields: TimeFields,
  name: 'millisecond' | 'microsecond',
  size: number,
): Check =>
  (countKeys(fields) > 1 ? checkOneFraction(fields) : undefined) ??
  checkInteger(name, fields[name], 0, SECOND / size - 1)

/**
 * The one reader of the fields of `of` and `with`. `keys` is one of the three tables above. It goes
 * by the keys that the bag has: asking a bag for a key that it lacks is slow.
 */
export const readChange = (
  fields: DateTimeFields,
  keys: Keys,
  needsValues: boolean,
): Change | Failure => {
  if (!isBag(fields)) return notABag('fields', fields)
  const hasDate = keys !== TIME_KEYS
  const hasTime = keys !== DATE_KEYS
  let year, month, day, hour, minute, second, nanosecond
  for (const key in fields) {
    const value = fields[key as 'year']
    if (value === undefined) {
      if (needsValues) return undefinedKey(key)
    } else if (hasDate && key === 'year') year = value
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
      const failure = checkKey('fields', keys, key, value)
      if (failure) return failure
    }
  }
  return { _tag: 'Change', year, month, day, hour, minute, second, nanosecond }
}

export const readWith = (
  fields: DateTimeFields,
  keys: Keys,
  options: WithOptions | undefined,
  optionKeys: Keys = WITH_OPTIONS,
): Change | Failure => checkOptions(options, optionKeys) ?? readChange(fields, keys, false)

export const clamps = (options: WithOptions | undefined): boolean => options?.overflow === 'clamp'

const clamped = (date: Ymd): Ymd =>
  isBetween(date.day, 29, MAX_SAFE) && !checkDate({ ...date, day: 1 }) ? clampDay(date) : date

/** Not yet checked, like `mergeTime`. */
export const mergeDate = (base: Ymd, change: DateFields, clamp: boolean): Ymd => {
  const { year = base.year, month = base.month, day = base.day } = change
  return clamp ? clamped({ year, month, day }) : { year, month, day }
}

export const mergeTime = (base: Hms, change: Change): Hms => {
  const {
    hour = base.hour,
    minute = base.minute,
    second = base.second,
    nanosecond = base.nanosecond,
  } = change
  return { hour, minute, second, nanosecond }
}

// A change is a copy of its bag, so that a later change to the bag has no effect.

/** Whether a bag has no keys but a date's fields, each with a value, so that it needs no reading. */
export const isDateBag = (fields: DateFields): boolean =>
  countKeys(fields) ===
  Number(fields?.year !== undefined) +
    Number(fields?.month !== undefined) +
    Number(fields?.day !== undefined)
