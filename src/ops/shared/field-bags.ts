import { SECOND, type Hms } from '../../data/calendar/clock.js'
import { lastDayOf, type Ymd } from '../../data/calendar/gregorian.js'
import { PLACES } from '../../data/calendar/units.js'
import {
  checkBag,
  checkDefined,
  checkInteger,
  checkOptions,
  isBetween,
  MAX_SAFE,
  type Keys,
} from '../../data/checks.js'
import { invalidArgument } from '../../data/errors.js'
import {
  checkDate,
  checkTime,
  makeLocalDateTime,
  type LocalDateTime,
  type Wall,
} from '../../data/records/local.js'
import { flatMap, map, right, type Check, type Result } from '../../data/result.js'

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

export const checkOneFraction = (fields: TimeFields): Check => {
  const [, second] = FRACTIONS.filter((name) => fields[name] !== undefined)
  return (
    second &&
    invalidArgument(second, `give only one of ${FRACTIONS.join(', ')}: each is the whole fraction`)
  )
}

export const checkOf = (fields: unknown, keys: Keys): Check =>
  checkBag('fields', fields, keys) ?? checkDefined(fields)

/** Checks the arguments of `with`, and copies the bag so that a later change to it has no effect. */
export const readWith = <F extends object>(
  fields: F,
  keys: Keys,
  options: WithOptions | undefined,
  optionKeys: Keys = WITH_OPTIONS,
): Result<{ fields: F; clamp: boolean }> =>
  checkBag('fields', fields, keys) ??
  checkOptions(options, optionKeys) ??
  right({ fields: { ...fields }, clamp: options?.overflow === 'clamp' })

export const mergeDate = (base: Ymd, fields: DateFields, clamp = false): Result<Ymd> => {
  const { year = base.year, month = base.month, day = base.day } = fields
  const date = { year, month, day }
  if (clamp && isBetween(day, 29, MAX_SAFE) && !checkDate({ year, month, day: 1 }))
    date.day = Math.min(day, lastDayOf(year, month))
  return checkDate(date) ?? right(date)
}

export const mergeTime = (base: Hms, fields: TimeFields): Result<Hms> => {
  const { hour = base.hour, minute = base.minute, second = base.second } = fields
  const time = { hour, minute, second, nanosecond: base.nanosecond }
  for (const name of FRACTIONS) {
    const value = fields[name]
    if (value === undefined) continue
    const failure =
      checkOneFraction(fields) ?? checkInteger(name, value, 0, SECOND / PLACES[name].size - 1)
    if (failure) return failure
    time.nanosecond = value * PLACES[name].size
  }
  return checkTime(time) ?? right(time)
}

export const mergeWall = (
  base: Wall,
  fields: DateTimeFields,
  clamp = false,
): Result<LocalDateTime> =>
  flatMap(mergeDate(base, fields, clamp), (date) =>
    map(mergeTime(base, fields), (time) => makeLocalDateTime(date, time)),
  )
