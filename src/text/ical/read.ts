// From the lines of iCalendar to a recurrence.
import { forNoZone, setOption, useInstead } from '../../data/advice.js'
import { SECONDS_PER_DAY } from '../../data/calendar/clock.js'
import { cursorOn, refuse, verify, type Cursor } from '../../data/characters/cursor.js'
import { invalidArgument } from '../../data/errors.js'
import { plain } from '../../data/records/brand.js'
import type { Endpoint } from '../../data/records/interval.js'
import { dayNumber, makeLocalDate } from '../../data/records/local.js'
import type { Recurrence, RecurrenceRule } from '../../data/records/recurrence.js'
import { failureOf, flatMap, orThrow, right, type Result } from '../../data/result.js'
import { checkedRecurrence, endLike, rulesOfEnd } from '../../ops/recurrence/checked.js'
import {
  endsBeforeStart,
  iterableOf,
  occursAtStart,
  ruleSeek,
  seekOf,
} from '../../ops/recurrence/occurrences.js'
import { tidyRule } from '../../ops/recurrence/rule.js'
import { ruleAsWritten } from '../../ops/recurrence/zones.js'
import { openEnd } from '../../ops/shared/open-ends.js'
import { compareWalls } from '../../ops/shared/order.js'
import { atWall, firstInstantAt } from '../../ops/zone/resolve.js'
import { scanLines, type Lines, type WrittenValue } from './lines.js'
import type { ICalSettings } from './options.js'
import { isMidnightBesideDate, ruleBeside, valueBeside } from './rrule.js'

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

/**
 * For a start that does not fit the rule: it occurs, and uses up one of the count.
 */
const withStart = (recurrence: Recurrence): Result<Recurrence> => {
  const { start, rule, include } = recurrence

  if (rule.count === 1) return checkedRecurrence({ ...plain(recurrence), rule: ONCE })
  return checkedRecurrence({
    ...plain(recurrence),
    rule: { ...rule, count: rule.count && rule.count - 1 },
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
        return invalidArgument('text', `EXDATE excludes over ${MOST_EXCLUDED} occurrences`)
  return checkedRecurrence({ ...plain(recurrence), exclude })
}

/** A kept start can change only two things: itself, and the last instance, whose count it uses up. */
const differ = (plainly: Recurrence, kept: Recurrence): boolean => {
  const { start, rule } = plainly
  const last = rule.count ? ruleSeek(plainly)(openEnd(start._tag, 'end'), -1, true) : undefined
  const occurs = (recurrence: Recurrence, value: Endpoint): boolean =>
    seekOf(recurrence)(value, 1, false, value) !== undefined
  return [start, last].some((value) => value && occurs(plainly, value) !== occurs(kept, value))
}

const recurrenceOfLines = (
  c: Cursor,
  { DTSTART, RRULE, RDATE, EXDATE }: Lines,
  { is, zone, keepStart, gap }: ICalSettings,
): Result<Recurrence> | undefined => {
  if (!DTSTART) refuse(c, 'it has no DTSTART', 0)
  if (!DTSTART || c.fault) return undefined
  const checkZone = ({ failure, parameters }: WrittenValue): void =>
    verify(c, parameters.TZID?.[1] ?? 0, failure)
  checkZone(DTSTART)
  const written = DTSTART.value
  const isPlaced = zone && written._tag === 'LocalDateTime' && !is(written)
  const start = isPlaced ? orThrow(atWall(zone, written)) : written
  const valueOf = (each: WrittenValue): Endpoint => {
    const { value, wall, at } = each
    if (isMidnightBesideDate(start, wall)) return makeLocalDate(wall)
    checkZone(each)
    const isInstant = value._tag === 'DateTime'
    if (value._tag !== written._tag && !(zone && isInstant))
      refuse(
        c,
        `expected ${KINDS_OF_START[written._tag]}, as DTSTART is`,
        at,
        isInstant ? forNoZone() : undefined,
      )
    return valueBeside(start, value, zone)
  }
  const isWholeDay = ({ value }: WrittenValue): boolean =>
    value._tag === 'LocalDate' && start._tag !== 'LocalDate'
  const include = RDATE.map(valueOf)
  const { 'X-CIVIL-GAP': ownGap, 'X-CIVIL-START': isPlainStart } = DTSTART.parameters
  const chosenGap = ownGap?.[0].toLowerCase() ?? gap
  // A time that does not occur must not exclude the one on which it would land.
  const isDropped = ({ value, wall }: WrittenValue): boolean =>
    chosenGap === 'skip' && value._tag === 'DateTime' && compareWalls(wall, value) !== 0
  const exclude = EXDATE.filter((each) => !isWholeDay(each) && !isDropped(each)).map(valueOf)
  const days = EXDATE.filter(isWholeDay).map(({ value }) => value)
  // macOS writes `COUNT=0` for a series with no end.
  for (const { parts } of RRULE) if (parts.count === 0) parts.count = undefined
  const [rule, ...others] = RRULE.map((each) => ruleBeside(c, each, start, zone))
  const spelling = (each: RecurrenceRule): string =>
    JSON.stringify(tidyRule(each, each.until, start))
  others.forEach((other, index) => {
    if (!c.fault && spelling(other) !== spelling(rule as RecurrenceRule))
      refuse(c, 'it has two different RRULEs', RRULE[index + 1]?.at)
  })
  if (!is(start))
    refuse(
      c,
      `its start is ${KINDS_OF_START[written._tag]}, which the guard refuses`,
      Math.max(0, c.text.search(/DTSTART/i)),
      useInstead(`${written._tag}.is`),
    )
  const own = rule && !c.fault ? ruleAsWritten(rule, DTSTART.wall, start) : right(ONCE)
  verify(c, DTSTART.at, failureOf(own))
  if (c.fault || own._tag === 'Left') return undefined

  const listed = checkedRecurrence({
    start,
    rule: own.right,
    include,
    exclude,
    gap: chosenGap,
  })
  const finished = (recurrence: Recurrence): Result<Recurrence> =>
    days.length > 0 ? withoutDays(recurrence, days) : right(recurrence)
  return flatMap(listed, (recurrence) => {
    // An `UNTIL` before the start deletes the series.
    if (
      keepStart === false ||
      isPlainStart ||
      occursAtStart(recurrence) ||
      endsBeforeStart(recurrence)
    )
      return finished(recurrence)
    const kept = flatMap(withStart(recurrence), finished)
    if (keepStart) return kept
    const plainly = finished(recurrence)
    if (plainly._tag === 'Right' && kept._tag === 'Right' && differ(plainly.right, kept.right))
      refuse(
        c,
        'its start does not fit its rule, and programs differ on whether it occurs',
        DTSTART.at,
        setOption('keepStart to true as in calendar programs, or to false as in rrule.js'),
      )
    return plainly
  })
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
  return [c, result]
}
