// The lines `DTSTART`, `RRULE`, `RDATE` and `EXDATE`, as they are written.
import {
  eat,
  expect,
  expected,
  match,
  refuse,
  verify,
  type Cursor,
} from '../../data/characters/cursor.js'
import { describe, withAdvice } from '../../data/errors.js'
import type { Endpoint } from '../../data/records/interval.js'
import type { Wall } from '../../data/records/local.js'
import { failureOf, flatMap, right, type Result } from '../../data/result.js'
import { wallOf } from '../../ops/shared/wall.js'
import { namedRules } from '../../ops/zone/lookup.js'
import { atWall } from '../../ops/zone/resolve.js'
import type { Rules } from '../../ops/zone/rules.js'
import type { ICalSettings } from './options.js'
import { NO_EXRULE, scanCommaList, scanRRule, type WrittenRule } from './rrule.js'
import { scanICalValue } from './values.js'

/** A value with the wall clock that was written for it, which its zone may have skipped. */
export interface WrittenValue {
  readonly value: Endpoint
  readonly wall: Wall
  readonly at: number
}

export interface Lines {
  DTSTART?: WrittenValue
  readonly RRULE: WrittenRule[]
  readonly RDATE: WrittenValue[]
  readonly EXDATE: WrittenValue[]
}

/** The parameters that mean something here, each with its position. */
type LineParameters = Partial<Record<'TZID' | 'VALUE', readonly [text: string, at: number]>>

const scanParameters = (c: Cursor): LineParameters => {
  const found: LineParameters = {}
  while (!c.fault && eat(c, ';')) {
    const nameAt = c.at
    const name = match(c, /[\w-]+/y).toUpperCase()
    expect(c, '=')
    const at = c.at
    const value = match(c, /(?:"[^"\r\n]*"|[^;:\r\n]){0,4096}/y).replace(/^"(.*)"$/, '$1')
    // RFC 5545 has a reader pass over parameters that it does not know.
    if (name !== 'TZID' && name !== 'VALUE') continue
    if (found[name]) refuse(c, `it has ${name} twice`, nameAt)
    found[name] = [value, at]
  }
  expect(c, ':')
  return found
}

/** Some programs put a path before IANA's name, which has three parts at most. */
const zoneOfTzid = (id: string, { zones }: ICalSettings): Result<Rules> => {
  const given = zones.get(id)
  let rules = given ? right(given) : namedRules(id)
  for (const parts of [3, 2, 1]) {
    if (rules._tag === 'Right') return rules
    const tail = namedRules(id.split('/').slice(-parts).join('/'))
    if (tail._tag === 'Right') rules = tail
  }
  return rules._tag === 'Left' ? withAdvice(rules, 'set zones') : rules
}

/** Scans the parameters of a line, and gives a scanner of its values. */
const valueScanner = (c: Cursor, settings: ICalSettings): (() => WrittenValue) => {
  const { TZID, VALUE } = scanParameters(c)
  if (VALUE && !/^DATE(-TIME)?$/i.test(VALUE[0]))
    refuse(c, `VALUE must be DATE or DATE-TIME, got ${describe(VALUE[0])}`, VALUE[1])
  const isDate = VALUE && VALUE[0].length === 4
  let zone: Result<Rules> | undefined
  return () => {
    const at = c.at
    const written = scanICalValue(c)
    const wall = wallOf(written)
    if (isDate === (written._tag !== 'LocalDate'))
      refuse(c, `VALUE says that this is ${isDate ? 'a date' : 'a time'}`, at)
    if (!TZID || written._tag === 'LocalDate' || c.fault) return { value: written, wall, at }
    if (written._tag === 'DateTime') refuse(c, 'TZID cannot stand beside a time in UTC', at)
    const placed = flatMap((zone ??= zoneOfTzid(TZID[0], settings)), (rules) => atWall(rules, wall))
    verify(c, TZID[1], failureOf(placed))
    return { value: placed._tag === 'Right' ? placed.right : written, wall, at }
  }
}

const scanLine = (c: Cursor, lines: Lines, settings: ICalSettings): void => {
  const at = c.at
  const name = match(c, /[\w-]*/y).toUpperCase()
  if (name === 'RDATE' || name === 'EXDATE') {
    const scanValue = valueScanner(c, settings)
    scanCommaList(c, () => lines[name].push(scanValue()))
  } else if (name === 'RRULE') {
    scanParameters(c)
    if (/\S/.test(c.text.charAt(c.at))) lines.RRULE.push(scanRRule(c, at))
  } else if (name === 'EXRULE') refuse(c, NO_EXRULE, at)
  else if (name !== 'DTSTART')
    refuse(
      c,
      `expected a line DTSTART, RRULE, RDATE or EXDATE, got ${describe(name || c.text.slice(at))}`,
      at,
    )
  else if (lines.DTSTART) refuse(c, 'it has DTSTART twice', at)
  else lines.DTSTART = valueScanner(c, settings)()
}

export const scanLines = (c: Cursor, settings: ICalSettings): Lines => {
  const lines: Lines = { RRULE: [], RDATE: [], EXDATE: [] }
  match(c, /\s*/y)
  while (!c.fault && c.at < c.text.length) {
    scanLine(c, lines, settings)
    const space = match(c, /\s*/y)
    if (!/[\r\n]/.test(space) && c.at < c.text.length)
      expected(c, `the end of the line, got ${describe(c.text.slice(c.at))}`)
  }
  return lines
}
