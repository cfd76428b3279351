import { Temporal } from 'temporal-polyfill'

export const sharedSlots = (people, when, minutes) => {
  const { compare } = Temporal.ZonedDateTime
  const shared = (a, b) =>
    a.flatMap((x) =>
      b.flatMap((y) => {
        const start = compare(x.start, y.start) < 0 ? y.start : x.start
        const end = compare(x.end, y.end) < 0 ? x.end : y.end
        return compare(start, end) < 0 ? { start, end } : []
      }),
    )
  let free = [when]
  for (const { hours, busy } of people) {
    const [first, last] = [when.start, when.end].map((at) =>
      at.withTimeZone(hours.zone).toPlainDate(),
    )
    const open = []
    for (let day = first; Temporal.PlainDate.compare(day, last) <= 0; day = day.add({ days: 1 })) {
      const window = hours.week[day.dayOfWeek]
      if (!window || hours.holidays.has(day.toString())) continue
      const [start, end] = window.map((plainTime) =>
        day.toZonedDateTime({ timeZone: hours.zone, plainTime }),
      )
      open.push({ start, end })
    }
    free = shared(free, open)
    for (const { start, end } of busy)
      free = shared(free, [
        { start: when.start, end: start },
        { start: end, end: when.end },
      ])
  }
  return free.flatMap(({ start, end }) => {
    const slots = []
    for (
      let at = start.withTimeZone(when.start), next;
      compare((next = at.add({ minutes })), end) <= 0;
      at = next
    )
      slots.push({ start: at, end: next })
    return slots
  })
}
