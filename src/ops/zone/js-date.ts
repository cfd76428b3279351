import type { IO } from 'fp-ts/lib/IO.js'
import type { IOEither } from 'fp-ts/lib/IOEither.js'
import { MIDNIGHT, secondOfDay, SECONDS_PER_DAY, type Hms } from '../../data/calendar/clock.js'
import type { Ymd } from '../../data/calendar/gregorian.js'
import type { Wall } from '../../data/calendar/wall.js'
import { checkInteger } from '../../data/checks.js'
import { mustBe, type CivilError } from '../../data/errors.js'
import { checkOptions, type Keys } from '../../data/keys.js'
import { checkIsA } from '../../data/records/arguments.js'
import {
  epochSeconds,
  isInstant,
  wallOfSeconds,
  type DateTime,
} from '../../data/records/date-time.js'
import { dayNumber, EPOCH, type Local } from '../../data/records/local.js'
import type { Zone } from '../../data/records/zone.js'
import { map, right, type Result } from '../../data/result.js'
import { missingField } from '../shared/field-bags.js'
import { readZone } from './lookup.js'
import { atInstant, outsideInstants } from './resolve.js'
import { offsetOfWall, unreadableZone, type Rules } from './rules.js'

// The system clock and the native `Date`, for any type that can be taken from a `DateTime`.

/** Options of `now`. */
export interface NowOptions {
  /** For a `DateTime` the default is `Offset.zero`, never the machine's zone. */
  readonly zone?: Zone | undefined
  /** Epoch milliseconds. Default `Date.now`. */
  readonly clock?: IO<number> | undefined
}

/** Options of `now` for a type with no zone, whose value depends on where it is asked. */
export interface LocalNowOptions extends NowOptions {
  readonly zone: Zone
}

const systemClock = (): number => Date.now()

const NOW_OPTIONS: Keys = { zone: true, clock: true }

export const checkEpochMilliseconds = (millis: unknown) =>
  checkInteger('epochMilliseconds', millis, -8.64e15, 8.64e15)

export const atMilliseconds = (rules: Rules, millis: number): Result<DateTime> => {
  const failure = checkEpochMilliseconds(millis)
  if (failure) return failure
  const seconds = Math.floor(millis / 1000)
  return atInstant(rules, seconds, (millis - seconds * 1000) * 1e6)
}

export const epochMilliseconds = (value: DateTime): number =>
  epochSeconds(value) * 1000 + Math.floor(value.nanosecond / 1e6)

export const wallAtMilliseconds = (rules: Rules, millis: number): Result<Wall> => {
  const failure = checkEpochMilliseconds(millis)
  if (failure) return failure
  const seconds = Math.floor(millis / 1000)
  const local = seconds + rules.offsetAt(seconds)
  if (Number.isNaN(local)) return unreadableZone(String(rules.id))
  return right(wallOfSeconds(local, (millis - seconds * 1000) * 1e6))
}

/** Makes a value of one type from an instant in a zone. */
export type AtMilliseconds<A> = (rules: Rules, millis: number) => Result<A>

export const localAt =
  <A>(make: (wall: Wall) => A): AtMilliseconds<A> =>
  (rules, millis) =>
    map(wallAtMilliseconds(rules, millis), make)

export const nowAs =
  <A>(at: AtMilliseconds<A>) =>
  (options?: NowOptions): IOEither<CivilError, A> => {
    const failure = checkOptions(options, NOW_OPTIONS)
    if (failure) return () => failure
    const { zone = 'Z', clock = systemClock } = options ?? {}
    return () => {
      if (typeof clock !== 'function')
        return mustBe('clock', 'a function that gives epoch milliseconds', clock)
      const rules = readZone(zone)
      return rules._tag === 'Left' ? rules : at(rules.right, clock())
    }
  }

export const localNowAs =
  <A>(at: AtMilliseconds<A>) =>
  (options: LocalNowOptions): IOEither<CivilError, A> => {
    const failure =
      options?.zone === undefined &&
      (checkOptions(options, NOW_OPTIONS) ??
        missingField('zone', "give one, such as TimeZone.system() for the machine's"))
    return failure ? () => failure : nowAs(at)(options)
  }

// Asking the method itself recognises a `Date` of any realm, and nothing that only looks like one.
export const timeOf = (date: unknown): number => {
  try {
    return Date.prototype.getTime.call(date)
  } catch {
    return NaN
  }
}

export const atNativeDate = <A>(at: AtMilliseconds<A>, rules: Rules, date: Date): Result<A> => {
  const millis = timeOf(date)
  return Number.isNaN(millis) ? mustBe('date', 'a valid Date', date) : at(rules, millis)
}

export const fromDateAs =
  <A>(at: AtMilliseconds<A>) =>
  (zone: Zone): ((date: Date) => Result<A>) => {
    const rules = readZone(zone)
    return (date) => (rules._tag === 'Left' ? rules : atNativeDate(at, rules.right, date))
  }

export const nativeDateOf = (value: DateTime): Date => new Date(epochMilliseconds(value))

/** As in `Date`, a skipped time is later and a repeated one the earlier. */
export const nativeDateAt = (rules: Rules, date: Ymd, time: Hms): Result<Date> => {
  const local = dayNumber(date) * SECONDS_PER_DAY + secondOfDay(time)
  const seconds = local - offsetOfWall(rules, local)
  return isInstant(seconds, time.nanosecond)
    ? right(new Date(seconds * 1000 + Math.floor(time.nanosecond / 1e6)))
    : outsideInstants()
}

export const localToDate =
  (tag: Local['_tag']) =>
  (zone: Zone): ((value: Local) => Result<Date>) => {
    const rules = readZone(zone)
    return (value) =>
      checkIsA(tag, value) ??
      (rules._tag === 'Left'
        ? rules
        : nativeDateAt(
            rules.right,
            value._tag === 'LocalTime' ? EPOCH : value,
            value._tag === 'LocalDate' ? MIDNIGHT : value,
          ))
  }
