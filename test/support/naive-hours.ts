// Business hours the slow way: Temporal is asked about every quarter of an hour.
import { dayOf, naiveCalendar } from './naive-holidays.js'
import { Temporal } from './temporal.js'

export const QUARTER = 900_000

const minutesOf = ({ hour, minute }) => hour * 60 + minute

const windowsOn = (hours, isHoliday, day) => {
  const { holidays, exceptions, seasons = [] } = hours
  const placeOf = (date) => date.month * 100 + date.day
  const holds = ({ from, to }) =>
    [
      placeOf(from) <= placeOf(day),
      placeOf(day) <= placeOf(to),
      placeOf(to) < placeOf(from),
    ].filter(Boolean).length === 2
  const own = seasons.findLast(holds) ?? hours
  const week = isHoliday(dayOf(day)) ? (own.onHolidays ?? {}) : own.week
  const isThatDay = (date) => day.equals({ year: date.year, month: date.month, day: date.day })
  if (holidays.some(isThatDay)) return []
  return exceptions.find(({ date }) => isThatDay(date))?.windows ?? week[day.dayOfWeek] ?? []
}

/**
 * Whether it is open in each of `count` quarters from an instant. A window opens and closes when the
 * clock first reaches its ends, so what counts is the latest time that the clock has shown.
 */
export const openQuarters = (hours, fromMillis, count) => {
  let latest
  const year = new Date(fromMillis).getUTCFullYear()
  const { isHoliday } = naiveCalendar(
    hours.calendar ?? { weekend: [], holidays: [] },
    year,
    year + 1,
  )
  return Array.from({ length: count + 8 }, (_, index) => {
    const shown = Temporal.Instant.fromEpochMilliseconds(fromMillis + (index - 8) * QUARTER)
      .toZonedDateTimeISO(hours.zone)
      .toPlainDateTime()
    if (!latest || Temporal.PlainDateTime.compare(shown, latest) > 0) latest = shown
    return [0, 1].some((daysAgo) =>
      windowsOn(hours, isHoliday, latest.toPlainDate().subtract({ days: daysAgo })).some(
        ({ start, end, allDay }) => {
          const since = daysAgo * 1440 + minutesOf(latest) - minutesOf(start)
          return (
            since >= 0 &&
            since < (allDay ? 1440 : (minutesOf(end) - minutesOf(start) + 1440) % 1440)
          )
        },
      ),
    )
  }).slice(8)
}
