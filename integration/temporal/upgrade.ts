import * as E from 'fp-ts/lib/Either.js'
import { flow } from 'fp-ts/lib/function.js'
import * as t from 'io-ts'
import { Temporal } from 'temporal-polyfill'

const codecOf = (type, isFit = (value) => value) =>
  new t.Type(
    type.name,
    (value) => value instanceof type,
    (text, context) => {
      try {
        const value = type.from(text)
        return isFit(value) ? t.success(value) : t.failure(text, context)
      } catch ({ message }) {
        return t.failure(text, context, message)
      }
    },
    String,
  )

const Plan = t.type({
  started: codecOf(Temporal.ZonedDateTime),
  every: codecOf(Temporal.Duration, (step) => step.sign > 0 && !`${step}`.includes('T')),
  cents: t.number,
})

export const upgrade = (now) =>
  flow(
    Plan.decode,
    E.map(({ started, every: { years, months, weeks, days }, cents }) => {
      const at = (n) =>
        started.add({ years: years * n, months: months * n, weeks: weeks * n, days: days * n })
      const find = (n) => (Temporal.Instant.compare(at(n + 1), now) > 0 ? n : find(n + 1))
      const index = find(0)
      const [start, end] = [at(index), at(index + 1)]
      const left = now.until(end).total('seconds')
      return {
        period: { start, end },
        credit: Math.floor((cents * left) / start.until(end).total('seconds')),
      }
    }),
  )
