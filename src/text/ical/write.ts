import { printFraction, printOffset } from '../../data/characters/print.js'
import { MAX_LONG_TEXT } from '../../data/checks.js'
import { invalidArgument } from '../../data/errors.js'
import { plain } from '../../data/records/brand.js'
import { wallSeconds, type DateTime } from '../../data/records/date-time.js'
import type { Endpoint } from '../../data/records/interval.js'
import type { Recurrence } from '../../data/records/recurrence.js'
import { flatMap, orThrow, right, type Result } from '../../data/result.js'
import { asWritten } from '../../ops/recurrence/as-written.js'
import { checkedRecurrence, rulesOfEnd } from '../../ops/recurrence/checked.js'
import { occursAtStart, ruleSeek } from '../../ops/recurrence/occurrences.js'
import { startingAtFirst } from '../../ops/recurrence/split.js'
import { compareEnds, nanoOfEnd } from '../../ops/shared/endpoint.js'
import { openEnd } from '../../ops/shared/open-ends.js'
import { offsetOfWall } from '../../ops/zone/rules.js'
import { printExtensions, type Extensions } from './extensions.js'
import { printRRule } from './rrule.js'
import { printICalValue, printICalWall } from './values.js'

/** Whether its wall clock alone leads back to it, as that of a repeated time may not. */
const isFirstReading = (value: DateTime): boolean =>
  offsetOfWall(rulesOfEnd(value), wallSeconds(value)) === value.offsetSeconds

/** A value as its parameters and its text. */
const printValue = (
  value: Endpoint,
  isStart: boolean,
): readonly [parameters: string, text: string] => {
  if (value._tag === 'LocalDate') return [';VALUE=DATE', printICalValue(value)]
  const fraction = printExtensions({ 'X-CIVIL-FRACTION': printFraction(value.nanosecond).slice(1) })
  if (value._tag === 'LocalDateTime') return [fraction, printICalValue(value)]
  if (value.zone === null)
    return [
      fraction +
        printExtensions({
          'X-CIVIL-OFFSET': value.offsetSeconds !== 0 && printOffset(value.offsetSeconds, ''),
        }),
      printICalValue(value),
    ]
  // UTC says which occurrence of a repeated time it is, but only the start can name the zone.
  const isRepeat = !isFirstReading(value)
  if (isRepeat && !isStart) return [fraction, printICalValue(value)]
  return [
    `;TZID=${value.zone}${fraction}${printExtensions({ 'X-CIVIL-OVERLAP': isRepeat && 'LATER' })}`,
    printICalWall(value),
  ]
}

const linesFor = (name: string, values: readonly Endpoint[]): string[] => {
  const lists = new Map<string, string[]>()
  for (const [parameters, text] of values.map((value) => printValue(value, false))) {
    const list = lists.get(parameters) ?? []
    lists.set(parameters, list)
    list.push(text)
  }
  return Array.from(lists, ([parameters, list]) => `${name}${parameters}:${list.join()}`)
}

const whyUnwritable = ({ start, include, exclude, gap }: Recurrence): string | undefined => {
  if (gap === 'skip') return "a gap of 'skip'"
  if ([start, ...include, ...exclude].some((value) => nanoOfEnd(value) > 0))
    return 'a fraction of a second'
  if (start._tag !== 'DateTime') return undefined
  if (start.zone === null && start.offsetSeconds !== 0) return 'an offset with no zone'
  return isFirstReading(start) ? undefined : 'a start in the second occurrence of a repeated time'
}

/** RFC 5545 keeps a line within 75 bytes, the space that marks a fold included. */
const folded = (line: string): string =>
  line.slice(0, 75) + line.slice(75).replace(/.{1,74}/g, '\r\n $&')

/** On the zone's wall clock, which outlasts a change of its rules. Only UTC can name the second pass of a repeated hour. */
export const printStoredUntil = (until: Endpoint): string =>
  until._tag === 'DateTime' && until.zone !== null && isFirstReading(until)
    ? printICalWall(until)
    : printICalValue(until)

/** `forReader` has what a reader with options must be told. */
export const printAnyICal = (
  recurrence: Recurrence,
  forReader: Extensions = {},
  printUntil = printICalValue,
): string => {
  const { rule, include } = recurrence
  const { start, exclude } = asWritten(recurrence)
  const [parameters, first] = printValue(start, true)
  const more = printExtensions({ 'X-CIVIL-GAP': recurrence.gap === 'skip' && 'SKIP', ...forReader })
  return [
    `DTSTART${parameters}${more}:${first}`,
    `RRULE:${printRRule(rule, printUntil)}`,
    ...linesFor('RDATE', include),
    ...linesFor('EXDATE', exclude),
  ]
    .map(folded)
    .join('\r\n')
}

/** Readers differ on whether such a start uses up one of the count. */
const addsOwnStart = (recurrence: Recurrence): boolean =>
  recurrence.rule.count !== undefined &&
  recurrence.include.some((value) => compareEnds(value, recurrence.start) === 0) &&
  !occursAtStart(recurrence)

/** The same occurrences, with the last of the rule in place of its count. */
const endedByUntil = (recurrence: Recurrence): Recurrence => {
  const { start, rule } = recurrence
  const until = ruleSeek(recurrence)(openEnd(start._tag, 'end'), -1, true) ?? start
  return orThrow(
    checkedRecurrence({ ...plain(recurrence), rule: { ...rule, count: undefined, until } }),
  )
}

const printICal = (recurrence: Recurrence): Result<string> => {
  const why = whyUnwritable(recurrence)
  if (why) return invalidArgument('recurrence', `iCalendar has no way to write ${why}`)
  const text = printAnyICal(addsOwnStart(recurrence) ? endedByUntil(recurrence) : recurrence)
  return text.length <= MAX_LONG_TEXT
    ? right(text)
    : invalidArgument('recurrence', 'its text would be over the 1 MB that can be read back')
}

/** Where a day was moved, no start fits the rule. Calendar programs would count it, so it is excluded. */
export const printAlignedICal = (recurrence: Recurrence): Result<string> => {
  const aligned = startingAtFirst(recurrence)
  if (occursAtStart(aligned)) return printICal(aligned)
  const { start, rule, include, exclude } = aligned
  const isAdded = include.some((value) => compareEnds(value, start) === 0)
  const ended = rule.count ? endedByUntil(aligned) : aligned
  return flatMap(
    checkedRecurrence({ ...plain(ended), exclude: isAdded ? exclude : [start, ...exclude] }),
    printICal,
  )
}
