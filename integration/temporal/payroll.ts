import { Temporal } from 'temporal-polyfill'

export const payroll = (shifts, zone) => {
  const { compare } = Temporal.ZonedDateTime
  const earlier = (a, b) => (compare(a, b) < 0 ? a : b)
  const minutes = (from, to) => Math.max(0, from.until(to).total('minutes'))
  const days = {}
  for (const shift of shifts)
    for (
      let start = shift.start.withTimeZone(zone), end;
      compare(start, shift.end) < 0;
      start = end
    ) {
      const date = start.toPlainDate()
      end = earlier(date.add({ days: 1 }).toZonedDateTime(zone), shift.end)
      const [morning, evening] = ['06:00', '22:00'].map((time) => start.withPlainTime(time))
      const day = (days[date.toString()] ??= { worked: 0, night: 0, overtime: 0 })
      day.worked += minutes(start, end)
      day.night +=
        minutes(start, earlier(morning, end)) +
        minutes(compare(start, evening) < 0 ? evening : start, end)
      day.overtime = Math.max(0, day.worked - 480)
    }
  return days
}
