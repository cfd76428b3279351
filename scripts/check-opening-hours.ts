// Reads real `opening_hours` values, and compares a year of each with the npm package `opening_hours`:
//   check-opening-hours.ts FILE, where each line is a number of uses, a tab and a value
import { readFileSync } from 'node:fs'
import { BusinessHours, DateTime, Interval, orThrow } from 'civil-ts'
import { CALENDAR, peerOf, ZONE } from './opening-hours-peer.js'

// The peer works in the zone of the process.
process.env.TZ = ZONE

const LEAST_SHARE = 0.96

const YEAR = orThrow(Interval.fromIso(DateTime.fromIso)(`2025-01-01[${ZONE}]/P1Y`))
const [FROM, TO] = [YEAR.start, YEAR.end].map(DateTime.toEpochMilliseconds) as [number, number]
const read = BusinessHours.fromListWith({ zone: ZONE, calendar: CALENDAR, holidays: 'open' })

type Span = readonly [start: number, end: number]

/** The stretches that are in just one of two lists. */
const differences = (a: readonly Span[], b: readonly Span[]): Span[] => {
  const edges = [...a, ...b].flat().sort((x, y) => x - y)
  return edges.flatMap((edge, at): Span[] =>
    at % 2 === 0 && edge !== edges[at + 1] ? [[edge, edges[at + 1] as number]] : [],
  )
}

const midnightOf = (millis: number): number => new Date(millis).setHours(0, 0, 0, 0)

/** Minutes after midnight at which the latest window that crosses it ends. */
const nightEndIn = (text: string): number =>
  Math.max(
    0,
    ...Array.from(text.matchAll(/(\d\d?):(\d\d) ?[-–] ?(\d\d?):(\d\d)/g), ([, ...parts]) => {
      const [from = 0, to = 0] = [0, 2].map((at) => Number(parts[at]) * 60 + Number(parts[at + 1]))
      return to < from || to > 1440 ? to % 1440 : 0
    }),
  )

/** Why a stretch may differ. */
const excuseFor = (text: string, hours: BusinessHours, [start, end]: Span): string | undefined => {
  const [day, last] = [midnightOf(start), new Date(end - 1)]
  const [nightEnd, minutes] = [
    nightEndIn(text),
    midnightOf(end - 1) === day ? last.getHours() * 60 + last.getMinutes() : Infinity,
  ]
  // The peer finds yesterday by taking off 24 hours, which after a day of 23 leads to the day before.
  if (nightEnd > 0 && day === +new Date(2025, 2, 31) && minutes < 60)
    return 'the hour that the zone skips'
  if (minutes < nightEnd) return 'a night window'
  const dates = [...hours.holidays, ...hours.exceptions.map(({ date }) => date)]
  const isListed = dates.some(
    ({ year, month, day: own }) => +new Date(year, month - 1, own) === day,
  )
  return isListed && /\d{4}.*[;,].*(Mo|Tu|We|Th|Fr|Sa|Su)/.test(text)
    ? 'a date with a year'
    : undefined
}

/** What the peer says of a value that we read: nothing, why it may differ, or a fault. */
const compare = (text: string, hours: BusinessHours): { excuse?: string; fault?: string } => {
  let theirs: Span[]
  try {
    // It trips over the name Thu.
    theirs = peerOf(text.replace(/Thu\b/g, 'Th'))
      .getOpenIntervals(new Date(FROM), new Date(TO))
      .map(([start, end]) => [+start, +end])
  } catch {
    return { excuse: 'the peer refusing it' }
  }
  const own = Array.from(BusinessHours.within(YEAR)(hours), ({ start, end }): Span => [
    DateTime.toEpochMilliseconds(start),
    DateTime.toEpochMilliseconds(end),
  ])
  const spans = differences(own, theirs)
  const wrong = spans.find((span) => !excuseFor(text, hours, span))
  if (wrong)
    return {
      fault: `it differs from ${new Date(wrong[0])} for ${(wrong[1] - wrong[0]) / 60_000} minutes`,
    }
  return spans[0] ? { excuse: excuseFor(text, hours, spans[0]) ?? '' } : {}
}

const rows = readFileSync(process.argv[2] ?? '', 'utf8')
  .split('\n')
  .filter((line) => /^\d+\t/.test(line))
const counts = new Map<string, number>()
const faults: string[] = []
let [total, readUses] = [0, 0]
for (const [uses = '', text = ''] of rows.map((line) => line.split('\t'))) {
  const hours = read(text)
  total += Number(uses)
  let outcome: string
  if (hours._tag === 'Left')
    outcome = `refused: ${/: ([^:"]*) are not supported|(put that one last)/.exec(hours.left.message)?.slice(1).join('') ?? 'other text'}`
  else {
    readUses += Number(uses)
    const { excuse, fault } = compare(text, hours.right)
    const back = BusinessHours.fromList(BusinessHours.toList(hours.right))
    if (back._tag === 'Left' || !BusinessHours.equals(back.right)(hours.right))
      faults.push(`${text}: its text does not read back`)
    if (fault) faults.push(`${text}: ${fault}`)
    outcome = excuse ? `read, differs by ${excuse}` : fault ? 'read, differs' : 'read, the same'
  }
  if (process.env.SHOW && outcome.includes(process.env.SHOW))
    console.log(
      uses,
      text,
      hours._tag === 'Left' ? hours.left.message.replace(/.*?hours: /, '// ') : '',
    )
  counts.set(outcome, (counts.get(outcome) ?? 0) + Number(uses))
}

for (const [outcome, uses] of [...counts].sort((a, b) => b[1] - a[1]))
  console.log(`${uses}\t${outcome}`)
console.log(
  [`${((100 * readUses) / total).toFixed(1)}% of ${total} uses are read`, ...faults].join('\n'),
)
if (faults.length > 0 || !(readUses / total >= LEAST_SHARE)) process.exitCode = 1
