import { hmsOf } from '../../data/calendar/clock.js'
import { ymdOf, type Ymd } from '../../data/calendar/gregorian.js'
import { isBetween } from '../../data/checks.js'
import { arithmeticError, fractionOutOfRange, invalidArgument, mustBe } from '../../data/errors.js'
import { checkOptions, type Keys } from '../../data/keys.js'
import { dayNumber, joinWall, type Wall } from '../../data/records/local.js'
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

export const wallOfSerial = ({ origin, first, phantom }: System, serial: number): Result<Wall> => {
  if (!Number.isFinite(serial)) return mustBe('serial', 'a number', serial)
  const millis = Math.round(serial * MILLIS_PER_DAY)
  const day = Math.floor(millis / MILLIS_PER_DAY)
  if (day === phantom)
    return invalidArgument('serial', 'serial 60 stands for 29 February 1900, a day that never was')
  if (!isBetween(day, first, LAST_DAY - origin))
    return fractionOutOfRange('serial', serial, first, LAST_DAY - origin)
  const time = hmsOf((millis - day * MILLIS_PER_DAY) * 1e6)
  return right(joinWall(ymdOf(origin + (day < phantom ? day + 1 : day)), time))
}

export const serialOf = (
  { origin, first, phantom }: System,
  date: Ymd,
  nanos: number,
): Result<number> => {
  const millis = Math.round(nanos / 1e6)
  const epochDay = dayNumber(date) + Math.floor(millis / MILLIS_PER_DAY)
  const day = epochDay - origin <= phantom ? epochDay - origin - 1 : epochDay - origin
  return day < first || epochDay > LAST_DAY
    ? arithmeticError('the dates that a spreadsheet can hold')
    : right(day + (millis % MILLIS_PER_DAY) / MILLIS_PER_DAY)
}
