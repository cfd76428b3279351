import { Temporal } from 'temporal-polyfill'

export const picker = (value, locale) => {
  const now = Temporal.PlainDateTime.from(value)
  const today = now.toPlainDate()
  const tag = new Intl.Locale(locale)
  const { firstDay } = tag.getWeekInfo?.() ?? tag.weekInfo
  const weekOf = (date) => date.subtract({ days: (date.dayOfWeek - firstDay + 7) % 7 })
  const month = today.with({ day: 1 })
  const next = month.add({ months: 1 })
  const grid = []
  for (
    let week = weekOf(month);
    Temporal.PlainDate.compare(week, next) < 0;
    week = week.add({ weeks: 1 })
  )
    grid.push(Array.from({ length: 7 }, (_, days) => week.add({ days }).day))
  const range = (start, length) => `${start}/${start.add(length)}`
  return {
    grid,
    presets: {
      thisWeek: range(weekOf(today), { weeks: 1 }),
      lastMonth: range(month.subtract({ months: 1 }), { months: 1 }),
      thisQuarter: range(month.subtract({ months: (month.month - 1) % 3 }), { months: 3 }),
      last7Days: range(today.subtract({ days: 6 }), { days: 7 }),
    },
    inputs: {
      date: today.toString(),
      month: today.toPlainYearMonth().toString(),
      week: `${today.yearOfWeek}-W${String(today.weekOfYear).padStart(2, '0')}`,
      time: now.toPlainTime().toString({ smallestUnit: 'minute' }),
      'datetime-local': now.toString({ smallestUnit: 'minute' }),
    },
  }
}
