// Decodes subscriptions, prints their next renewals, and lists the rows that are wrong.
import { fileURLToPath } from 'node:url'
import { LocalDate, Period, Result } from 'civil-ts'
import { LocalDateFromISOString, PeriodFromISOString, report } from 'civil-ts/codecs'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as t from 'io-ts'
import { quit, readText } from './read-text.js'

const Subscription = t.type({
  customer: t.string,
  started: LocalDateFromISOString,
  every: PeriodFromISOString,
})

// Each renewal counts from the start, so that the 31st comes back after a short month.
const renewals = ({ started, every }: t.TypeOf<typeof Subscription>) =>
  pipe(
    Result.all(
      [1, 2, 3, 4].map((count) =>
        Result.pipe(every, Period.times(count), (elapsed) => LocalDate.plus(elapsed)(started)),
      ),
    ),
    E.mapLeft(({ message }) => message),
    E.filterOrElse(
      (dates) => dates.every(LocalDate.isAfter(started)),
      () => `${Period.toIso(every)} does not lead forward`,
    ),
    E.mapLeft((message) => [{ path: ['every'], message }]),
  )

const line = (row: unknown) =>
  Result.pipe(pipe(Subscription.decode(row), E.mapLeft(report)), (subscription) =>
    Result.pipe(
      renewals(subscription),
      (dates) => `${subscription.customer}: ${dates.map(LocalDate.toIso).join(', ')}`,
    ),
  )

const file = process.argv[2] ?? fileURLToPath(new URL('subscriptions.json', import.meta.url))
const text = readText(file)
const rows = pipe(
  E.tryCatch(
    (): unknown => JSON.parse(text),
    (error) => `it is not JSON (${E.toError(error).message})`,
  ),
  E.filterOrElse(t.UnknownArray.is, () => 'expected an array of { customer, started, every }'),
  E.getOrElseW((why) => quit(file, why)),
)

const results = rows.map(line)
const problems = results.flatMap((result, index) =>
  E.isLeft(result)
    ? result.left.map(({ path, message }) => `${[index, ...path].join('.')}: ${message}`)
    : [],
)

console.log('Renewals')
for (const result of results) if (E.isRight(result)) console.log(`  ${result.right}`)
if (problems.length > 0) console.log('Bad rows')
for (const problem of problems) console.log(`  ${problem}`)
