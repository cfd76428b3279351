import { CALENDARS } from '../../data/calendar/calendars.js'
import { namesIn } from '../../data/calendar/fields.js'
import { weekDateDay, weekYearStart } from '../../data/calendar/weeks.js'
import { invalidArgument } from '../../data/errors.js'
import { checkIsPartial } from '../../data/records/arguments.js'
import { makeInterval, type Interval } from '../../data/records/interval.js'
import { localDateAt, type LocalDate } from '../../data/records/local.js'
import { listOf, type PartialDateTime } from '../../data/records/partial.js'
import { flatMap, map, type Result } from '../../data/result.js'

/** The first epoch day that a partial covers, and the first that it does not. */
const boundsOfPartial = ({
  values,
  chronology,
}: PartialDateTime): readonly [number, number] | undefined => {
  const { toDay, months } = CALENDARS[chronology]
  const { year = 0, quarter = 1, month = 1, day = 1, dayOfYear = 1 } = values
  const { weekYear = 0, week = 1, dayOfWeek = 1 } = values
  const monthsFrom = (first: number, next: number) =>
    [toDay(year, first, 1), next > months ? toDay(year + 1, 1, 1) : toDay(year, next, 1)] as const
  const daysFrom = (first: number, count: number) => [first, first + count] as const
  const inWeeks = weekDateDay(toDay, weekYear, week, dayOfWeek)
  switch (namesIn(values).join()) {
    case 'year':
      return monthsFrom(1, Infinity)
    case 'year,quarter':
      return monthsFrom(quarter * 3 - 2, quarter < 4 ? quarter * 3 + 1 : Infinity)
    case 'year,month':
      return monthsFrom(month, month + 1)
    case 'year,month,day':
      return daysFrom(toDay(year, month, day), 1)
    case 'year,dayOfYear':
      return daysFrom(toDay(year, 1, 1) + dayOfYear - 1, 1)
    case 'weekYear':
      return [inWeeks, weekYearStart(toDay, weekYear + 1)]
    case 'weekYear,week':
      return daysFrom(inWeeks, 7)
    case 'weekYear,week,dayOfWeek':
      return daysFrom(inWeeks, 1)
    default:
      return undefined
  }
}

/**
 * The dates of a year, or of a quarter, month, week or day in a year. Any other partial is refused.
 *
 * @category Convert
 * @error ArithmeticError The result is outside the years -999,999 to 999,999.
 * @error InvalidArgument The partial is not a year, or a quarter, month, week or day of a year.
 * @example
 * Result.pipe('2024-02', PartialDateTime.fromIso, PartialDateTime.toInterval, Interval.toIso)
 * // => E.right('2024-02-01/2024-03-01')
 */
export const toInterval = (value: PartialDateTime): Result<Interval<LocalDate>> => {
  const wrong = checkIsPartial(value)
  if (wrong) return wrong

  const bounds = boundsOfPartial(value)
  return bounds
    ? flatMap(localDateAt(bounds[0]), (start) =>
        map(localDateAt(bounds[1]), (end) => makeInterval(start, end)),
      )
    : invalidArgument(
        'partial',
        `expected a year, perhaps with its quarter, month or day, or a weekYear with its week, got ${listOf(value.values)}`,
      )
}
