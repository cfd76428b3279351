import type { IO } from 'fp-ts/lib/IO.js'
import type { IOEither } from 'fp-ts/lib/IOEither.js'
import { checkInteger, checkOptions } from '../../data/checks.js'
import { mustBe, type CivilError } from '../../data/errors.js'
import { floorMod } from '../../data/math.js'
import { epochSeconds, type DateTime } from '../../data/records/date-time.js'
import type { Local } from '../../data/records/local.js'
import type { Zone } from '../../data/records/zone.js'
import { flatMap, map, prepared, type Result } from '../../data/result.js'
import { wallOf } from '../shared/wall.js'
import { readZone } from './lookup.js'
import { atInstant, atWall } from './resolve.js'
import type { Rules } from './rules.js'

// The system clock and the native `Date`, for any type that can be taken from a `DateTime`.

/** Options of `now`. */
export interface NowOptions {
  /** Default `Offset.zero`, never the machine's zone. */
  readonly zone?: Zone | undefined
  /** Epoch milliseconds. Default `Date.now`. */
  readonly clock?: IO<number> | undefined
}

export const checkEpochMilliseconds = (millis: unknown) =>
  checkInteger('epochMilliseconds', millis, -8.64e15, 8.64e15)

export const atMilliseconds = (rules: Rules, millis: number): Result<DateTime> =>
  checkEpochMilliseconds(millis) ??
  atInstant(rules, (millis - floorMod(millis, 1000)) / 1000, floorMod(millis, 1000) * 1e6)

export const epochMilliseconds = (value: DateTime): number =>
  epochSeconds(value) * 1000 + Math.floor(value.nanosecond / 1e6)

export const nowAs =
  <A>(take: (value: DateTime) => A) =>
  (options?: NowOptions): IOEither<CivilError, A> => {
    const failure = checkOptions(options, { zone: true, clock: true })
    if (failure) return () => failure
    const { zone = 'Z', clock = () => Date.now() } = options ?? {}
    return () =>
      typeof clock === 'function'
        ? map(
            flatMap(readZone(zone), (rules) => atMilliseconds(rules, clock())),
            take,
          )
        : mustBe('clock', 'a function that gives epoch milliseconds', clock)
  }

// Asking the method itself recognises a `Date` of any realm, and nothing that only looks like one.
const timeOf = (date: unknown): number => {
  try {
    return Date.prototype.getTime.call(date)
  } catch {
    return NaN
  }
}

export const atNativeDate = (rules: Rules, date: Date): Result<DateTime> =>
  Number.isNaN(timeOf(date))
    ? mustBe('date', 'a valid Date', date)
    : atMilliseconds(rules, timeOf(date))

export const fromDateAs =
  <A>(take: (value: DateTime) => A) =>
  (zone: Zone): ((date: Date) => Result<A>) =>
    prepared(readZone(zone), (rules, date: Date) => map(atNativeDate(rules, date), take))

export const nativeDateOf = (value: DateTime): Date => new Date(epochMilliseconds(value))

export const localToDate = (zone: Zone): ((value: Local) => Result<Date>) =>
  prepared(readZone(zone), (rules, value: Local) => map(atWall(rules, wallOf(value)), nativeDateOf))
