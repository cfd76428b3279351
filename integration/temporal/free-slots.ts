import { Temporal } from 'temporal-polyfill'

export const freeSlots = (hours, when, booked, guestZone) => {
  const { compare } = Temporal.ZonedDateTime
  const slots = []
  const [first, last] = [when.start, when.end].map((at) =>
    at.withTimeZone(hours.zone).toPlainDate(),
  )
  for (let day = first; Temporal.PlainDate.compare(day, last) <= 0; day = day.add({ days: 1 })) {
    const window = hours.week[day.dayOfWeek]
    if (!window || hours.holidays.has(day.toString())) continue
    const [opens, closes] = window.map((plainTime) =>
      day.toZonedDateTime({ timeZone: hours.zone, plainTime }),
    )
    let start = compare(opens, when.start) < 0 ? when.start : opens
    for (let end; ; start = end) {
      end = start.add({ minutes: 45 })
      if (compare(end, closes) > 0 || compare(end, when.end) > 0) break
      if (booked.some((each) => compare(each.start, end) < 0 && compare(start, each.end) < 0))
        continue
      slots.push({ start: start.withTimeZone(guestZone), end: end.withTimeZone(guestZone) })
    }
  }
  return slots
}
