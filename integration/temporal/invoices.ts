import { Temporal } from 'temporal-polyfill'

export const invoices = (started, ended, every, price) => {
  const { compare } = Temporal.PlainDate
  if (compare(ended, started) < 0 || every.sign <= 0) throw new RangeError('it runs backward')
  const { years, months, weeks, days } = every
  const at = (n) =>
    started.add({ years: years * n, months: months * n, weeks: weeks * n, days: days * n })
  const lines = []
  for (let n = 0; compare(at(n), ended) < 0; n++) {
    const [start, end] = [at(n), at(n + 1)]
    const whole = start.until(end).days
    const used = Math.min(whole, start.until(ended).days)
    lines.push({ period: `${start}/${end}`, cents: Math.round((price * used) / whole) })
  }
  return lines
}
