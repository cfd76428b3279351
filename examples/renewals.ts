// Decodes subscriptions, prints each one's current period and next renewals, and lists the rows
// that are wrong:   renewals.ts [FILE] [TODAY]
// It needs: npm install io-ts
import { fileURLToPath } from 'node:url'
import { DateStepFromISOString, LocalDateFromISOString, report, within } from 'civil-ts/codecs'
import { Interval, LocalDate, TimeZone } from 'civil-ts/direct'
import * as E from 'fp-ts/lib/Either.js'
import * as J from 'fp-ts/lib/Json.js'
import * as t from 'io-ts'
import { asOneLine, orQuit, quit, readText } from './read-text.js'

const [file = fileURLToPath(new URL('subscriptions.json', import.meta.url)), day] =
  process.argv.slice(2)
const today = day
  ? orQuit('the day', LocalDate.fromIso(day))
  : LocalDate.now({ zone: TimeZone.utc })()

const Subscription = t.type({
  customer: t.string,
  started: within({ max: LocalDate.literal('9999-12-31') })(LocalDateFromISOString),
  every: DateStepFromISOString,
})

// Periods count from the start, so that the 31st comes back after a short month.
const describe = ({ customer, started, every }: t.TypeOf<typeof Subscription>) => {
  const period = Interval.stepContaining(started, every)(today)
  const renewals: string[] = []
  for (let last = LocalDate.latest([started, today]); renewals.length < 4;) {
    last = Interval.stepContaining(started, every)(last).end
    renewals.push(LocalDate.toIso(last))
  }
  const now = LocalDate.isBefore(today, started) ? 'not started' : Interval.toIso(period)
  return `${asOneLine(customer)}: now ${now}; renews ${renewals.join(', ')}`
}

const rows = E.getOrElseW((error) => quit(file, `it is not JSON (${String(error)})`))(
  J.parse(readText(file)),
)
if (!Array.isArray(rows)) quit(file, 'expected an array of { customer, started, every }')

const problems: string[] = []
let good = 0
console.log('Subscriptions')
for (const [index, row] of (rows as J.JsonArray).entries()) {
  const line = Subscription.decode(row)
  good += Number(E.isRight(line))
  if (E.isRight(line)) console.log(`  ${describe(line.right)}`)
  else
    for (const { path, message } of report(line.left))
      problems.push(`${[index, ...path].join('.')}: ${message}`)
}
if (problems.length > 0) console.log(['Bad rows', ...problems].join('\n  '))

if (good === 0 && problems.length > 0) process.exitCode = 1
