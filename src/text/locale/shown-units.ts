import { DAY, MINUTE } from '../../data/calendar/clock.js'
import {
  COUNTED,
  isExact,
  monthsIn,
  nanosIn,
  ruleOf,
  type ExactUnits,
} from '../../data/calendar/units.js'
import { checkChoice, checkEach } from '../../data/checks.js'
import { invalidArgument } from '../../data/errors.js'
import { totalNanos } from '../../data/records/duration.js'
import type { PeriodCounts } from '../../data/records/period.js'
import { map, right, type Result } from '../../data/result.js'
import { printSeconds } from '../iso/amount.js'

// The counts that `toLocaleString` shows of an amount.

/** A unit that `Intl` has a name for. */
export type ShownUnits = 'years' | 'months' | ExactUnits

/** Each count is exact decimal text, since it may be past the safe integers. */
export type ShownCounts = readonly (readonly [unit: ShownUnits, count: string])[]

/** Largest first. */
const SHOWN_UNITS: readonly ShownUnits[] = [
  'years',
  'months',
  'weeks',
  'days',
  'hours',
  'minutes',
  'seconds',
  'milliseconds',
  'microseconds',
  'nanoseconds',
]

/** A list of units that the caller chose from those that are `known`, in the order of those. */
export const readUnitList = <U>(units: unknown, known: readonly U[]): Result<U[]> => {
  const chosen = known.filter((unit) => Array.isArray(units) && units.includes(unit))
  return (
    checkEach('units', units, (unit) => checkChoice('units', unit, known)) ??
    (chosen.length > 0 ? right(chosen) : invalidArgument('units', 'the list of units is empty'))
  )
}

export const readShownUnits = (units: unknown, kinds: number): Result<ShownUnits[] | undefined> =>
  units === undefined
    ? right(undefined)
    : readUnitList(
        units,
        SHOWN_UNITS.filter((unit) => ruleOf(COUNTED, unit, kinds)),
      )

const ownCounts = (fields: PeriodCounts): ShownCounts => [
  ...(['years', 'months', 'days', 'hours', 'minutes'] as const).map(
    (unit) => [unit, `${fields[unit]}`] as const,
  ),
  ['seconds', printSeconds(fields.seconds, fields.nanoseconds)],
]

const countsIn = (fields: PeriodCounts, units: readonly ShownUnits[]): Result<ShownCounts> => {
  const rest = {
    months: BigInt(fields.years) * 12n + BigInt(fields.months),
    nanos:
      totalNanos(fields) +
      ((BigInt(fields.days) * 24n + BigInt(fields.hours)) * 60n + BigInt(fields.minutes)) *
        BigInt(MINUTE),
  }
  const counts = units.map((unit) => {
    const rule = COUNTED[unit]
    const [kind, size] = isExact(rule)
      ? (['nanos', nanosIn(rule)] as const)
      : (['months', monthsIn(rule)] as const)
    const count = rest[kind] / BigInt(size)
    rest[kind] %= BigInt(size)
    return [unit, `${count}`] as const
  })
  // What is cut must be less than the smallest unit, however long its months are.
  const mostDays = units.includes('months')
    ? 31
    : Math.min(366, 31 * (12 - Math.abs(Number(rest.months))))
  if (Math.abs(Number(rest.nanos / BigInt(DAY))) >= mostDays)
    return invalidArgument(
      'units',
      "days cannot be shown as months, which have no fixed length: add 'days' to units",
    )
  return rest.months !== 0n && units.some((unit) => isExact(COUNTED[unit]))
    ? invalidArgument(
        'units',
        "months have no fixed length, so they cannot be shown in smaller units: add 'months' to units",
      )
    : right(counts)
}

/** Those that are not zero, or else a zero of the smallest unit. */
export const countsToShow = (
  fields: PeriodCounts,
  units: readonly ShownUnits[] | undefined,
): Result<ShownCounts> =>
  map(units ? countsIn(fields, units) : right(ownCounts(fields)), (counts) => {
    const shown = counts.filter(([, count]) => count !== '0')
    return shown.length > 0 ? shown : counts.slice(-1)
  })
