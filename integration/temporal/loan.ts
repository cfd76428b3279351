import { Temporal } from 'temporal-polyfill'

const easterIn = (year) => {
  const [cycle, century] = [year % 19, Math.floor(year / 100)]
  const moon =
    (19 * cycle + 15 + century - Math.floor(century / 4) - Math.floor((8 * century + 13) / 25)) % 30
  const full = new Temporal.PlainDate(year, 3, 21).add({
    days: moon - Number(moon === 29 || (moon === 28 && cycle > 10)),
  })
  return full.add({ days: 7 - (full.dayOfWeek % 7) })
}

const isWorkingDay = (date) =>
  date.dayOfWeek < 6 &&
  !['01-01', '05-01', '12-25', '12-26'].includes(date.toPlainMonthDay().toString()) &&
  ![-2, 1].includes(easterIn(date.year).until(date).days)

const roll = (date, days) => (isWorkingDay(date) ? date : roll(date.add({ days }), days))

export const paymentDates = (start, every, count) =>
  Array.from({ length: count }, (_, index) => {
    const planned = start.add({ months: every * (index + 1) })
    const following = roll(planned, 1)
    const due = following.month === planned.month ? following : roll(planned, -1)
    const fixing = roll(roll(due.subtract({ days: 1 }), -1).subtract({ days: 1 }), -1)
    return { due: due.toString(), fixing: fixing.toString() }
  })
