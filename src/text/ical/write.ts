import { MAX_LONG_TEXT } from '../../data/checks.js'
import { invalidArgument } from '../../data/errors.js'
import { wallSeconds, type DateTime } from '../../data/records/date-time.js'
import type { Endpoint } from '../../data/records/interval.js'
import type { Recurrence } from '../../data/records/recurrence.js'
import { right, type Result } from '../../data/result.js'
import { rulesOfEnd } from '../../ops/recurrence/make.js'
import { nanoOfEnd } from '../../ops/shared/endpoint.js'
import { offsetOfWall } from '../../ops/zone/rules.js'
import { printRRule } from './rrule.js'
import { printICalValue, printICalWall } from './values.js'

/** Whether its wall clock alone leads back to it, as that of a repeated time may not. */
const isFirstReading = (value: DateTime): boolean =>
  offsetOfWall(rulesOfEnd(value), wallSeconds(value)) === value.offsetSeconds

const linesFor = (name: string, values: readonly Endpoint[]): string[] => {
  const lists = new Map<string, string[]>()
  for (const value of values) {
    const zone =
      value._tag === 'DateTime' && value.zone !== null && isFirstReading(value) && value.zone
    const parameter = zone ? `;TZID=${zone}` : value._tag === 'LocalDate' ? ';VALUE=DATE' : ''
    const list = lists.get(parameter) ?? []
    lists.set(parameter, list)
    list.push(zone ? printICalWall(value) : printICalValue(value))
  }
  return Array.from(lists, ([parameter, list]) => `${name}${parameter}:${list.join()}`)
}

const whyUnwritable = ({ start, include, exclude, gap }: Recurrence): string | undefined => {
  if (gap === 'skip') return "a gap of 'skip'"
  if ([start, ...include, ...exclude].some((value) => nanoOfEnd(value) > 0))
    return 'a fraction of a second'
  if (start._tag !== 'DateTime') return undefined
  if (start.zone === null && start.offsetSeconds !== 0) return 'an offset with no zone'
  return isFirstReading(start) ? undefined : 'a start in the second run of a repeated time'
}

/** RFC 5545 keeps a line within 75 bytes, the space that marks a fold included. */
const folded = (line: string): string =>
  line.slice(0, 75) + line.slice(75).replace(/.{1,74}/g, '\r\n $&')

export const printICal = (recurrence: Recurrence): Result<string> => {
  const why = whyUnwritable(recurrence)
  if (why) return invalidArgument('recurrence', `iCalendar has no way to write ${why}`)
  const { start, rule, include, exclude } = recurrence
  const text = [
    ...linesFor('DTSTART', [start]),
    `RRULE:${printRRule(rule)}`,
    ...linesFor('RDATE', include),
    ...linesFor('EXDATE', exclude),
  ]
    .map(folded)
    .join('\r\n')
  return text.length <= MAX_LONG_TEXT
    ? right(text)
    : invalidArgument('recurrence', 'its text would be over the 1 MB that can be read back')
}
