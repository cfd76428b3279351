import { Temporal } from 'temporal-polyfill'

export const countBy = (unit, days, zone, events) => {
  const startOf = (date) =>
    unit === 'month'
      ? date.with({ day: 1 })
      : date.subtract({ days: unit === 'week' ? date.dayOfWeek - 1 : 0 })
  const counts = new Map()
  for (
    let date = startOf(days.start);
    Temporal.PlainDate.compare(date, days.end) < 0;
    date = date.add({ [`${unit}s`]: 1 })
  )
    counts.set(date.toString(), 0)
  for (const event of events) {
    const key = startOf(event.withTimeZone(zone).toPlainDate()).toString()
    const count = counts.get(key)
    if (count !== undefined) counts.set(key, count + 1)
  }
  return counts
}
