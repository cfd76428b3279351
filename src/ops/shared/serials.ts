import { hmsOf } from '../../data/calendar/clock.js'
import { ymdOf, type Ymd } from '../../data/calendar/gregorian.js'
import { joinWall, type Wall } from '../../data/calendar/wall.js'
import { isBetween } from '../../data/checks.js'
import { arithmeticError, fractionOutOfRange, invalidArgument, mustBe } from '../../data/errors.js'
import { checkOptions, type Keys } from '../../data/keys.js'
import { quotient } from '../../data/math.js'
import { makeDuration, type Duration } from '../../data/records/duration.js'
import { dayNumber, makeLocalTime, type LocalTime } from '../../data/records/local.js'
import { right, type Result } from '../../data/result.js'

// The serial numbers of spreadsheets: days, with the time as their fraction.

/** Options of `fromSpreadsheet` and `toSpreadsheet`. */
export interface SpreadsheetOptions {
  /** The workbook's date system. Default 1900. */
  readonly system?: 1900 | 1904 | undefined
}

interface System {
  /** The epoch day that serials count from, and the first serial. */
  readonly origin: number
  readonly first: number
  /** The serial of 29 February 1900, which spreadsheets count though it never was. */
  readonly phantom: number
}

const SYSTEMS: Readonly<Record<number, System>> = {
  1900: { origin: -25_569, first: 1, phantom: 60 },
  1904: { origin: -24_107, first: 0, phantom: -Infinity },
}

/** 9999-12-31. */
const LAST_DAY = 2_932_896

const MILLIS_PER_DAY = 86_400_000

const SYSTEM_OPTIONS: Keys = { system: [1900, 1904] }

export const readSystem = (options: SpreadsheetOptions | undefined): Result<System> =>
  checkOptions(options, SYSTEM_OPTIONS) ?? right(SYSTEMS[options?.system ?? 1900] as System)

const millisOf = (serial: number): number => Math.round(serial * MILLIS_PER_DAY)

export const wallOfSerial = ({ origin, first, phantom }: System, serial: number): Result<Wall> => {
  if (!Number.isFinite(serial)) return mustBe('serial', 'a number', serial)
  const millis = millisOf(serial)
  const day = Math.floor(millis / MILLIS_PER_DAY)
  if (day === phantom)
    return invalidArgument(
      'serial',
      'serial 60 stands for 29 February 1900, a day that did not exist',
    )
  if (!isBetween(day, first, LAST_DAY - origin))
    return fractionOutOfRange('serial', serial, first, LAST_DAY - origin)
  const time = hmsOf((millis - day * MILLIS_PER_DAY) * 1e6)
  return right(joinWall(ymdOf(origin + (day < phantom ? day + 1 : day)), time))
}

/** Cut, since rounding would take the end of a day into the next. */
export const serialOfTime = (nanos: number): number => Math.floor(nanos / 1e6) / MILLIS_PER_DAY

export const serialOf = (
  { origin, first, phantom }: System,
  date: Ymd,
  nanos: number,
): Result<number> => {
  const epochDay = dayNumber(date)
  const day = epochDay - origin <= phantom ? epochDay - origin - 1 : epochDay - origin
  return day < first || epochDay > LAST_DAY
    ? arithmeticError('the dates that a spreadsheet can hold')
    : right(day + serialOfTime(nanos))
}

export const timeOfSerial = (serial: number): Result<LocalTime> => {
  if (!Number.isFinite(serial)) return mustBe('serial', 'a number', serial)
  return isBetween(millisOf(serial), 0, MILLIS_PER_DAY - 1)
    ? right(makeLocalTime(hmsOf(Math.abs(millisOf(serial)) * 1e6)))
    : mustBe('serial', 'a time of day, from 0 to a millisecond short of 1', serial)
}

/** Up to this many days, a serial number still tells one millisecond from the next. */
const MAX_DAYS = 10_000_000

export const durationOfSerial = (serial: number): Result<Duration> => {
  if (!Number.isFinite(serial)) return mustBe('serial', 'a number', serial)
  if (Math.abs(serial) > MAX_DAYS) return fractionOutOfRange('serial', serial, -MAX_DAYS, MAX_DAYS)
  const millis = Math.sign(serial) * millisOf(Math.abs(serial))
  return right(makeDuration(Math.trunc(millis / 1000), (millis % 1000) * 1e6))
}

export const serialOfDuration = ({ seconds, nanoseconds }: Duration): Result<number> => {
  const millis = seconds * 1000 + quotient(nanoseconds, 1e6)
  return Math.abs(millis) > MAX_DAYS * MILLIS_PER_DAY
    ? arithmeticError(`the ±${MAX_DAYS} days that a spreadsheet holds to the millisecond`)
    : right(millis / MILLIS_PER_DAY)
}
