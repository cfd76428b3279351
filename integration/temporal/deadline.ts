import { Temporal } from 'temporal-polyfill'

// `hours` has a `zone`, a set of `holidays`, and a `week` of [opens, closes] for each weekday.

export const deadline = (hours, opened, allowed, pauses) => {
  const { compare } = Temporal.ZonedDateTime
  const sorted = pauses.toSorted((a, b) => compare(a.start, b.start))
  let left = allowed
  let at = opened.withTimeZone(hours.zone)
  for (let day = at.toPlainDate(); ; day = day.add({ days: 1 })) {
    const window = hours.week[day.dayOfWeek]
    if (!window || hours.holidays.has(day.toString())) continue
    const [opens, closes] = window.map((plainTime) =>
      day.toZonedDateTime({ timeZone: hours.zone, plainTime }),
    )
    if (compare(at, opens) < 0) at = opens
    for (const { start, end } of [...sorted, { start: closes, end: closes }]) {
      const stops = compare(start, closes) < 0 ? start : closes
      if (compare(at, stops) < 0) {
        const due = at.add(left)
        if (compare(due, stops) <= 0) return due
        left = left.subtract(at.until(stops))
      }
      if (compare(start, closes) >= 0) break
      if (compare(at, end) < 0) at = end.withTimeZone(hours.zone)
    }
  }
}
