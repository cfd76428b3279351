import { SECOND, type Hms } from '../../data/calendar/clock.js'
import type { Ymd } from '../../data/calendar/gregorian.js'
import { clampDay } from '../../data/calendar/months.js'
import { PLACES } from '../../data/calendar/units.js'
import { checkInteger, isBetween, MAX_SAFE } from '../../data/checks.js'
import { invalidArgument } from '../../data/errors.js'
import { checkBag, checkOptions, countKeys, type Keys } from '../../data/keys.js'
import { checkDate, checkTime, joinWall, type Wall } from '../../data/records/local.js'
import { right, type Check, type Result } from '../../data/result.js'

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

/** Whether a bag has no keys but a date's fields, each with a value. Counting is faster than looking up. */
export const isDateBag = (fields: DateFields): boolean =>
  countKeys(fields) ===
  Number(fields?.year !== undefined) +
    Number(fields?.month !== undefined) +
    Number(fields?.day !== undefined)

export const checkWith = (
  fields: unknown,
  keys: Keys,
  options: WithOptions | undefined,
  optionKeys: Keys = WITH_OPTIONS,
): Check => checkBag('fields', fields, keys) ?? checkOptions(options, optionKeys)

// A change is a copy of its bag, so that a later change to the bag has no effect.

export interface DateChange extends DateFields {
  readonly clamp: boolean
}

export const dateChangeOf = (
  { year, month, day }: DateFields,
  options?: WithOptions,
): DateChange => ({
  year,
  month,
  day,
  clamp: options?.overflow === 'clamp',
})

/** With any fraction in nanoseconds. */
export const readTimeChange = (fields: TimeFields): Result<TimeFields> => {
  const { hour, minute, second, millisecond, microsecond, nanosecond } = fields
  if (millisecond === undefined && microsecond === undefined)
    return right({ hour, minute, second, nanosecond })
  const name = millisecond === undefined ? 'microsecond' : 'millisecond'
  const { size } = PLACES[name]
  return (
    checkOneFraction(fields) ??
    checkInteger(name, fields[name], 0, SECOND / size - 1) ??
    right({ hour, minute, second, nanosecond: (fields[name] as number) * size })
  )
}

export interface WallChange {
  readonly date: DateChange
  readonly time: TimeFields
}

export const readWallChange = (
  fields: DateTimeFields,
  options?: WithOptions,
): Result<WallChange> => {
  const time = readTimeChange(fields)
  return time._tag === 'Left'
    ? time
    : right({ date: dateChangeOf(fields, options), time: time.right })
}

const clamped = (date: Ymd): Ymd =>
  isBetween(date.day, 29, MAX_SAFE) && !checkDate({ ...date, day: 1 }) ? clampDay(date) : date

/** Not yet checked, like `mergeTime`. */
export const mergeDate = (base: Ymd, change: DateChange): Ymd => {
  const { year = base.year, month = base.month, day = base.day } = change
  return change.clamp ? clamped({ year, month, day }) : { year, month, day }
}

export const mergeTime = (base: Hms, change: TimeFields): Hms => {
  const {
    hour = base.hour,
    minute = base.minute,
    second = base.second,
    nanosecond = base.nanosecond,
  } = change
  return { hour, minute, second, nanosecond }
}

export const mergeWall = (base: Wall, change: WallChange): Result<Wall> => {
  const date = mergeDate(base, change.date)
  const time = mergeTime(base, change.time)
  return checkDate(date) ?? checkTime(time) ?? right(joinWall(date, time))
}
