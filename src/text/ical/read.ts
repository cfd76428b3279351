// From the lines of iCalendar to a recurrence.
import { SECONDS_PER_DAY } from '../../data/calendar/clock.js'
import { cursorOn, refuse, type Cursor } from '../../data/characters/cursor.js'
import { invalidArgument } from '../../data/errors.js'
import type { Endpoint } from '../../data/records/interval.js'
import { dayNumber } from '../../data/records/local.js'
import type { Recurrence, RecurrenceRule } from '../../data/records/recurrence.js'
import { flatMap, orThrow, right, type Result } from '../../data/result.js'
import { checkedRecurrence, endLike, rulesOfEnd } from '../../ops/recurrence/make.js'
import { firesAtStart, iterableOf, seekOf } from '../../ops/recurrence/occurrences.js'
import { spelledOut, tidyRule } from '../../ops/recurrence/rule.js'
import { isOnOneBeat } from '../../ops/recurrence/walls.js'
import { compareWalls } from '../../ops/shared/order.js'
import { wallOf } from '../../ops/shared/wall.js'
import { atWall, firstInstantAt } from '../../ops/zone/resolve.js'
import { scanLines, type Lines, type WrittenValue } from './lines.js'
import type { ICalSettings } from './options.js'
import { ruleBeside, valueBeside } from './rrule.js'

const FOLD = /\r?\n[ \t]/g

const KINDS_OF_START: Readonly<Record<Endpoint['_tag'], string>> = {
  LocalDate: 'a date',
  LocalDateTime: 'a time with no zone',
  DateTime: 'a time in a zone or in UTC',
}

/** With no rule, the start occurs once. */
const ONCE: RecurrenceRule = { frequency: 'daily', count: 1 }

/** The most occurrences that dates in `EXDATE` may take away, since the record lists each. */
const MOST_EXCLUDED = 100_000

/** A start that its zone skips has moved, but the rule still goes by what was written. */
const ruleAsWritten = (
  c: Cursor,
  rule: RecurrenceRule,
  start: Endpoint,
  { wall, at }: WrittenValue,
): RecurrenceRule => {
  if (compareWalls(wall, wallOf(start)) === 0) return rule
  if (!isOnOneBeat(rule, wall, wallOf(start)))
    refuse(c, 'the zone skips DTSTART, which would move every period of this INTERVAL', at)
  return spelledOut(rule, wall)
}

/** The start occurs, and uses up one of the count, even where the rule does not fire at it. */
const withStart = (recurrence: Recurrence): Result<Recurrence> => {
  const { start, rule, include } = recurrence
  if (firesAtStart(recurrence)) return right(recurrence)
  return checkedRecurrence({
    ...recurrence,
    rule: rule.count === 1 ? ONCE : { ...rule, count: rule.count && rule.count - 1 },
    include: [start, ...include],
  })
}

const withoutDays = (recurrence: Recurrence, days: readonly Endpoint[]): Result<Recurrence> => {
  const { start } = recurrence
  const seek = seekOf(recurrence)
  const rules = rulesOfEnd(start)
  const exclude = [...recurrence.exclude]
  const startOf = (day: number): Endpoint => {
    const second = firstInstantAt(rules, day * SECONDS_PER_DAY)
    return endLike(start, second, 0, rules.offsetAt(second))
  }
  for (const day of new Set(days.map(dayNumber)))
    for (const value of iterableOf(seek, startOf(day), startOf(day + 1)))
      if (exclude.push(value) > MOST_EXCLUDED)
        return invalidArgument(
          'text',
          `the dates in EXDATE take away over ${MOST_EXCLUDED} occurrences`,
        )
  return checkedRecurrence({ ...recurrence, exclude })
}

const spelling = (rule: RecurrenceRule): string => JSON.stringify(tidyRule(rule, rule.until))

const recurrenceOfLines = (
  c: Cursor,
  { DTSTART, RRULE, RDATE, EXDATE }: Lines,
  { is, zone, keepStart, gap }: ICalSettings,
): Result<Recurrence> | undefined => {
  if (!DTSTART) refuse(c, 'it has no DTSTART', 0)
  if (!DTSTART || c.fault) return undefined
  const written = DTSTART.value
  const isPlaced = zone && written._tag === 'LocalDateTime' && !is(written)
  const start = isPlaced ? orThrow(atWall(zone, written)) : written
  const valueOf = ({ value, at }: WrittenValue): Endpoint => {
    const isInstant = value._tag === 'DateTime'
    if (value._tag !== written._tag && !(zone && isInstant))
      refuse(
        c,
        `expected ${KINDS_OF_START[written._tag]}, as DTSTART is${isInstant ? ': set zone' : ''}`,
        at,
      )
    return valueBeside(start, value, zone)
  }
  const isWholeDay = ({ value }: WrittenValue): boolean =>
    value._tag === 'LocalDate' && start._tag !== 'LocalDate'
  const include = RDATE.map(valueOf)
  const exclude = EXDATE.filter((each) => !isWholeDay(each)).map(valueOf)
  const days = EXDATE.filter(isWholeDay).map(({ value }) => value)
  const [rule, ...others] = RRULE.map((each) => ruleBeside(c, each, start, zone))
  others.forEach((other, index) => {
    if (!c.fault && spelling(other) !== spelling(rule as RecurrenceRule))
      refuse(c, 'it has RRULE twice, and the two differ', RRULE[index + 1]?.at)
  })
  if (!is(start))
    refuse(
      c,
      `its start is ${KINDS_OF_START[written._tag]}, which the guard refuses: use ${written._tag}.is`,
      Math.max(0, c.text.search(/DTSTART/i)),
    )
  if (c.fault) return undefined
  const plain = checkedRecurrence({
    start,
    rule: rule ? ruleAsWritten(c, rule, start, DTSTART) : ONCE,
    include,
    exclude,
    gap,
  })
  const kept = keepStart ? flatMap(plain, withStart) : plain
  return days.length > 0 ? flatMap(kept, (recurrence) => withoutDays(recurrence, days)) : kept
}

export const scanICal = (
  text: string,
  settings: ICalSettings,
): readonly [Cursor, Result<Recurrence> | undefined] => {
  const c = cursorOn(text.replace(FOLD, ''))
  const result = recurrenceOfLines(c, scanLines(c, settings), settings)
  // The fault was found in the unfolded text.
  if (c.fault)
    for (const fold of text.matchAll(FOLD)) if (fold.index <= c.faultAt) c.faultAt += fold[0].length
  c.fault = c.fault.replace(/^at position \d+/, `at position ${c.faultAt}`)
  return [c, result]
}
