// Each ticket's deadline and time used, from a CSV file with a row for each change of its status.
// The clock runs while the desk and the ticket are both open, so it stops while a ticket waits.
//   tickets.ts [FILE] [--allow 8h] [--hours "Mo-Fr 09:00-17:00 [UTC]"] [--now TIME]
//              [--order dmy] [--locale fr] [--encoding windows-1252]
// It needs: npm install csv-parse
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { BusinessHours, DateTime, Duration, LocalDate, Period, Result } from 'civil-ts'
import * as E from 'fp-ts/lib/Either.js'
import { orderFor, readCsv } from './read-csv.js'
import { asOneLine, orQuit, quit } from './read-text.js'

const DESK = 'Mo-Fr 09:00-17:00; 2024-03-29 off; 2024-04-01 off [Europe/Berlin]'

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    allow: { type: 'string', default: '8h' },
    hours: { type: 'string', default: DESK },
    now: { type: 'string' },
    order: { type: 'string' },
    locale: { type: 'string' },
    encoding: { type: 'string' },
  },
})
const file = positionals[0] ?? fileURLToPath(new URL('tickets.csv', import.meta.url))
const hours = orQuit('--hours', BusinessHours.fromList(options.hours))
const allowed = orQuit('--allow', Duration.parseLoose()(options.allow))
const written = Period.parseLoose()(options.allow)
if (E.isLeft(written) || written.right.days !== 0)
  quit('--allow', 'give it in hours or minutes: a day could be a working day, or 24 open hours')
const { zone } = hours
const { locale } = options
const now = orQuit(
  '--now',
  options.now ? DateTime.parseLoose({ zone })(options.now) : DateTime.now({ zone })(),
)

interface Change {
  readonly at: DateTime
  readonly status: string
}

const report = (changes: readonly Change[]) =>
  Result.run((ok) => {
    const runs = changes.flatMap(({ at, status }, index) =>
      status === 'open' ? [{ start: at, end: changes[index + 1]?.at ?? now }] : [],
    )
    let used = Duration.zero
    let due: DateTime | undefined
    for (const { start, end } of runs) {
      // A deadline that has been reached stands. Any other moves on by the time spent waiting.
      if (!due || Duration.isShorterThan(allowed)(used))
        due = ok(BusinessHours.plus(hours, ok(Duration.minus(used)(allowed)))(start))
      used = ok(Duration.plus(used)(ok(BusinessHours.until(hours, end)(start))))
    }
    const status = changes.at(-1)?.status
    const isPaused = status === 'waiting' && Duration.isShorterThan(allowed)(used)
    const deadline = due && !isPaused ? `due ${DateTime.toRfc3339(due)}` : 'no deadline yet'
    const late = Duration.isLongerThan(allowed)(used) ? ', late' : ''
    return `${status}, ${deadline}, used ${Duration.toClock(used)}${late}`
  })

const rows = readCsv(file, ['ticket', 'at', 'status'], options.encoding)
const inferred = LocalDate.inferOrder({ locale })(rows.map(({ cells }) => cells[1] ?? ''))
// With no order, a date that has two readings is refused below.
const order =
  (options.order as 'dmy' | undefined) ?? E.toUnion(E.mapLeft(() => undefined)(inferred))

const tickets = new Map<string, Change[]>()
for (const { number, cells } of rows) {
  const [id = '', text = '', word = ''] = cells
  const [place, status] = [`${file}, row ${number}`, word.toLowerCase()]
  if (!id) quit(place, 'it names no ticket')
  if (!['open', 'waiting', 'closed'].includes(status))
    quit(place, `the status must be open, waiting or closed, got "${word}"`)
  const rules = { order: orderFor(text, order), locale }
  if (E.isRight(LocalDate.parseLoose(rules)(text))) quit(place, `"${text}" has no time`)
  const at = orQuit(place, DateTime.parseLoose({ ...rules, zone })(text))
  if (DateTime.isAfter(now)(at)) quit(place, `"${text}" is later than now`)
  tickets.set(id, [...(tickets.get(id) ?? []), { at, status }])
}

const byTime = (a: Change, b: Change) => DateTime.Ord.compare(a.at, b.at)
const stepsIn = (changes: readonly Change[]) =>
  changes.slice(1).map((change, at) => byTime(change, changes[at] ?? change))

// Changes in the same minute are in the order of the file, which may be newest first.
const directions = new Set([...tickets.values()].flatMap(stepsIn).filter(Boolean))

for (const [id, changes] of tickets) {
  if (!directions.has(1)) changes.reverse()
  changes.sort(byTime)
  if (directions.size !== 1 && stepsIn(changes).includes(0))
    quit(id, 'two of its changes have the same time, and the file does not show which came first')
  console.log(`${asOneLine(id)}: ${orQuit(id, report(changes))}`)
}
