export const reminders = (issued, zone, { weekend, holidays }) => {
  const onOrPast = (date, days) =>
    weekend.includes(date.dayOfWeek) || holidays.has(`${date}`)
      ? onOrPast(date.add({ days }), days)
      : date
  const plus = (date, count, days = Math.sign(count)) =>
    count ? plus(onOrPast(date.add({ days }), days), count - days) : date
  const due = onOrPast(issued.toZonedDateTimeISO(zone).toPlainDate().add({ days: 30 }), 1)
  return [-3, 0, 5].map((count) =>
    plus(due, count).toZonedDateTime({ timeZone: zone, plainTime: '09:00' }),
  )
}
