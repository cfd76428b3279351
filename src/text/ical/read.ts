import {
  cursorOn,
  eat,
  expect,
  expected,
  match,
  refuse,
  verify,
  type Cursor,
} from '../../data/characters/cursor.js'
import { describe } from '../../data/errors.js'
import type { Endpoint } from '../../data/records/interval.js'
import type { Wall } from '../../data/records/local.js'
import type { Recurrence, RecurrenceRule } from '../../data/records/recurrence.js'
import { failureOf, right, type Result } from '../../data/result.js'
import { checkedRecurrence } from '../../ops/recurrence/make.js'
import { spelledOut } from '../../ops/recurrence/rule.js'
import { isOnOneBeat } from '../../ops/recurrence/walls.js'
import { compareWalls } from '../../ops/shared/order.js'
import { wallOf } from '../../ops/shared/wall.js'
import { namedRules } from '../../ops/zone/lookup.js'
import { atWall } from '../../ops/zone/resolve.js'
import type { Rules } from '../../ops/zone/rules.js'
import { NO_EXRULE, ruleBeside, scanCommaList, scanRRule, type WrittenRule } from './rrule.js'
import { scanICalValue } from './values.js'

// The lines `DTSTART`, `RRULE`, `RDATE` and `EXDATE`.

const FOLD = /\r?\n[ \t]/g

/** A value with the wall clock that was written for it, which its zone may have skipped. */
interface WrittenValue {
  readonly value: Endpoint
  readonly wall: Wall
  readonly at: number
}

interface Lines {
  DTSTART?: WrittenValue
  RRULE?: WrittenRule
  readonly RDATE: WrittenValue[]
  readonly EXDATE: WrittenValue[]
}

interface LineParameters {
  zone?: Rules
  isDate?: boolean
}

const scanParameters = (c: Cursor): LineParameters => {
  const found: LineParameters = {}
  while (!c.fault && eat(c, ';')) {
    const nameAt = c.at
    const name = match(c, /[\w-]*/y).toUpperCase()
    expect(c, '=')
    const at = c.at
    const value = match(c, /"[^"\r\n]*"|[^;:\r\n]*/y).replace(/^"(.*)"$/, '$1')
    if (name === 'TZID' && !found.zone) {
      const zone = namedRules(value)
      verify(c, at, failureOf(zone))
      if (zone._tag === 'Right') found.zone = zone.right
    } else if (name === 'VALUE' && found.isDate === undefined) {
      if (!/^DATE(-TIME)?$/i.test(value))
        refuse(c, `VALUE must be DATE or DATE-TIME, got ${describe(value)}`, at)
      found.isDate = value.length === 4
    } else refuse(c, `expected TZID or VALUE, once each, got ${describe(name)}`, nameAt)
  }
  expect(c, ':')
  return found
}

const scanValueWith = (c: Cursor, { zone, isDate }: LineParameters): WrittenValue => {
  const at = c.at
  const written = scanICalValue(c)
  if (isDate === (written._tag !== 'LocalDate'))
    refuse(c, `VALUE says that this is ${isDate ? 'a date' : 'a time'}`, at)
  if (zone && written._tag !== 'LocalDateTime')
    refuse(c, 'TZID cannot stand beside a date or a time in UTC', at)
  const wall = wallOf(written)
  const placed = zone && !c.fault ? atWall(zone, wall) : right(written)
  verify(c, at, failureOf<Endpoint>(placed))
  return { value: placed._tag === 'Right' ? placed.right : written, wall, at }
}

const scanLine = (c: Cursor, lines: Lines): void => {
  const at = c.at
  const name = match(c, /[\w-]*/y).toUpperCase()
  if (name === 'RDATE' || name === 'EXDATE') {
    const parameters = scanParameters(c)
    scanCommaList(c, () => lines[name].push(scanValueWith(c, parameters)))
  } else if (name === 'EXRULE') refuse(c, NO_EXRULE, at)
  else if (name !== 'DTSTART' && name !== 'RRULE')
    refuse(
      c,
      `expected a line DTSTART, RRULE, RDATE or EXDATE, got ${describe(name || c.text.slice(at))}`,
      at,
    )
  else if (lines[name]) refuse(c, `it has ${name} twice`, at)
  else if (name === 'DTSTART') lines.DTSTART = scanValueWith(c, scanParameters(c))
  else {
    expect(c, ':')
    lines.RRULE = scanRRule(c)
  }
}

export const KINDS_OF_START: Readonly<Record<Endpoint['_tag'], string>> = {
  LocalDate: 'a date',
  LocalDateTime: 'a time with no zone',
  DateTime: 'a time in a zone or in UTC',
}

/** A start that its zone skips has moved, but the rule still goes by what was written. */
const ruleAsWritten = (
  c: Cursor,
  rule: RecurrenceRule,
  { value, wall, at }: WrittenValue,
): RecurrenceRule => {
  if (compareWalls(wall, wallOf(value)) === 0) return rule
  if (!isOnOneBeat(rule, wall, wallOf(value)))
    refuse(c, 'the zone skips DTSTART, which would move every period of this INTERVAL', at)
  return spelledOut(rule, wall)
}

const recurrenceOfLines = (
  c: Cursor,
  { DTSTART, RRULE, RDATE, EXDATE }: Lines,
): Result<Recurrence> | undefined => {
  if (!DTSTART) refuse(c, 'it has no DTSTART', 0)
  if (!RRULE && RDATE.length === 0) refuse(c, 'it has no RRULE or RDATE')
  if (!DTSTART || c.fault) return undefined
  const start = DTSTART.value
  for (const { value, at } of [...RDATE, ...EXDATE])
    if (value._tag !== start._tag)
      refuse(c, `expected ${KINDS_OF_START[start._tag]}, as DTSTART is`, at)
  const written = RRULE && ruleBeside(c, RRULE, start)
  if (c.fault) return undefined
  return checkedRecurrence({
    start,
    // With no rule, the start occurs once.
    rule: written ? ruleAsWritten(c, written, DTSTART) : { frequency: 'daily', count: 1 },
    include: RDATE.map(({ value }) => value),
    exclude: EXDATE.map(({ value }) => value),
  })
}

export const scanICal = (text: string): readonly [Cursor, Result<Recurrence> | undefined] => {
  const c = cursorOn(text.replace(FOLD, ''))
  const lines: Lines = { RDATE: [], EXDATE: [] }
  match(c, /\s*/y)
  while (!c.fault && c.at < c.text.length) {
    scanLine(c, lines)
    const space = match(c, /\s*/y)
    if (!/[\r\n]/.test(space) && c.at < c.text.length)
      expected(c, `the end of the line, got ${describe(c.text.slice(c.at))}`)
  }
  const result = recurrenceOfLines(c, lines)
  // The fault was found in the unfolded text.
  if (c.fault)
    for (const fold of text.matchAll(FOLD)) if (fold.index <= c.faultAt) c.faultAt += fold[0].length
  c.fault = c.fault.replace(/^at position \d+/, `at position ${c.faultAt}`)
  return [c, result]
}
