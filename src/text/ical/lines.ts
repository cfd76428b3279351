// The lines `DTSTART`, `RRULE`, `RDATE` and `EXDATE`, as they are written.
import { forUnknownZone } from '../../data/advice.js'
import type { Wall } from '../../data/calendar/wall.js'
import {
  eat,
  expect,
  expected,
  match,
  refuse,
  sees,
  type Cursor,
} from '../../data/characters/cursor.js'
import { pad } from '../../data/characters/print.js'
import { describe, withAdvice, type Failure } from '../../data/errors.js'
import { plain } from '../../data/records/brand.js'
import { epochSeconds } from '../../data/records/date-time.js'
import { remakeEnd, type Endpoint } from '../../data/records/interval.js'
import { flatMap, right, type Result } from '../../data/result.js'
import { wallOf } from '../../ops/shared/wall.js'
import { namedRules, readZone } from '../../ops/zone/lookup.js'
import { atInstant, atWall } from '../../ops/zone/resolve.js'
import type { Rules } from '../../ops/zone/rules.js'
import { EXTENSIONS, type Extension } from './extensions.js'
import type { ICalSettings } from './options.js'
import { NO_EXRULE, scanCommaList, scanRRule, type WrittenRule } from './rrule.js'
import { scanICalValue } from './values.js'

/** A value with the wall clock that was written for it, which its zone may have skipped. */
export interface WrittenValue {
  readonly value: Endpoint
  readonly wall: Wall
  readonly at: number
  readonly parameters: LineParameters
  /** Why its `TZID` gives no zone. That is no fault where only its date counts. */
  readonly failure?: Failure
}

export interface Lines {
  DTSTART?: WrittenValue
  readonly RRULE: WrittenRule[]
  readonly RDATE: WrittenValue[]
  readonly EXDATE: WrittenValue[]
}

/** The parameters that mean something here, each with its position. */
type LineParameters = Partial<
  Record<'TZID' | 'VALUE' | Extension, readonly [text: string, at: number]>
>

const scanParameters = (c: Cursor): LineParameters => {
  const found: LineParameters = {}
  while (!c.fault && eat(c, ';')) {
    const nameAt = c.at
    const name = match(c, /[\w-]+/y).toUpperCase()
    expect(c, '=')
    const at = c.at
    // Some programs leave out the quotes that the colon of an offset needs.
    const value = match(
      c,
      /(?:GMT|UTC)[+-]\d\d?:\d\d(?=[:;])|(?:"[^"\r\n]*"|[^;:\r\n]){0,4096}/y,
    ).replace(/^"(.*)"$/, '$1')
    // RFC 5545 has a reader ignore parameters that it does not know.
    if (name !== 'TZID' && name !== 'VALUE' && !Object.hasOwn(EXTENSIONS, name)) continue
    if (name in found) refuse(c, `it has ${name} twice`, nameAt)
    if (EXTENSIONS[name as Extension]?.test(value) === false)
      refuse(c, `${describe(value)} is not a value of ${name}`, at)
    found[name as keyof LineParameters] = [value, at]
  }
  expect(c, ':')
  return found
}

/** The names that a `TZID` may stand for. Some programs put their own domain before IANA's name. */
const namesIn = (id: string): string[] => {
  const [, sign, hours, minutes = '00'] = /^(?:GMT|UTC)([+-])(\d\d?)(?::?(\d\d))?$/i.exec(id) ?? []
  if (hours) return [`${sign}${pad(hours, 2)}:${minutes}`]
  const parts = id.split('/')
  // An abbreviation, as in `Custom/EST`, says too little, unless it ends a URL or a file's path.
  const isSure =
    !/\/([a-z]{3}|\w*\d\w*)$/i.test(id) ||
    /^\/?[\w-]+\.[\w.-]+\/|^\/[^/]+$|^[a-z]+:\/\/|(^|\/)(zoneinfo|posix|right)\//i.test(id)
  return (isSure ? [3, 2, 1] : [3, 2])
    .map((count) => parts.slice(-count).join('/'))
    .filter((name) => /^[a-z]/i.test(name))
}

const zoneOfTzid = (id: string, { zones }: ICalSettings): Result<Rules> => {
  const given = zones.get(id)
  const own = given ? right(given) : namedRules(id)
  if (own._tag === 'Right') return own
  return (
    namesIn(id)
      .map(readZone)
      .find((rules) => rules._tag === 'Right') ?? withAdvice(own, forUnknownZone())
  )
}

/** A value in its zone, with what our own parameters add. */
const placeValue = (
  c: Cursor,
  written: Endpoint,
  at: number,
  parameters: LineParameters,
  settings: ICalSettings,
): WrittenValue => {
  const {
    TZID,
    'X-CIVIL-FRACTION': fraction,
    'X-CIVIL-OFFSET': offset,
    'X-CIVIL-OVERLAP': overlap,
  } = parameters
  if (written._tag === 'LocalDate' || c.fault)
    return { value: written, wall: wallOf(written), at, parameters }
  const own = fraction
    ? remakeEnd({
        ...plain(written),
        nanosecond: Number(fraction[0].padEnd(9, '0')),
      } as typeof written)
    : written
  if (TZID && own._tag === 'DateTime') refuse(c, 'TZID cannot be used with a time in UTC', at)
  const zone = TZID ? zoneOfTzid(TZID[0], settings) : offset && readZone(offset[0])
  const placed =
    zone &&
    flatMap(zone, (rules) =>
      own._tag === 'DateTime'
        ? atInstant(rules, epochSeconds(own), own.nanosecond)
        : atWall(rules, own, 'later', overlap ? 'later' : 'earlier'),
    )
  if (placed?._tag === 'Left') return { value: own, wall: own, at, parameters, failure: placed }
  const value = placed?.right ?? own
  return { value, wall: offset ? value : own, at, parameters }
}

/** Scans the parameters of a line, and gives a scanner of its values. */
const valueScanner = (c: Cursor, settings: ICalSettings): (() => WrittenValue) => {
  const parameters = scanParameters(c)
  const { VALUE } = parameters
  if (VALUE && !/^DATE(-TIME)?$/i.test(VALUE[0]))
    refuse(c, `VALUE must be DATE or DATE-TIME, got ${describe(VALUE[0])}`, VALUE[1])
  const isDate = VALUE && VALUE[0].length === 4

  return () => {
    const at = c.at
    const written = scanICalValue(c)
    if (isDate === (written._tag !== 'LocalDate'))
      refuse(c, `VALUE says that this is ${isDate ? 'a date' : 'a time'}`, at)
    return placeValue(c, written, at, parameters, settings)
  }
}

const addRule = (c: Cursor, lines: Lines, rule: WrittenRule, settings: ICalSettings): void => {
  const { start, zone, places } = rule
  lines.RRULE.push(rule)
  if (!start) return
  if (lines.DTSTART) refuse(c, 'it has DTSTART twice', places.DTSTART)
  lines.DTSTART = placeValue(
    c,
    start,
    places.DTSTART ?? 0,
    zone ? { TZID: [zone, places.TZID ?? 0] } : {},
    settings,
  )
}

const scanLine = (c: Cursor, lines: Lines, settings: ICalSettings): void => {
  const at = c.at
  const name = match(c, /[\w-]*/y).toUpperCase()
  if (name === 'RDATE' || name === 'EXDATE') {
    const scanValue = valueScanner(c, settings)
    // An empty item, as after a last comma, is ignored.
    scanCommaList(c, () => /[^,\s]/.test(c.text.charAt(c.at)) && lines[name].push(scanValue()))
  } else if (name === 'RRULE' || sees(c, '=')) {
    // Old versions of rrule.js write a rule with no name, which holds its own start.
    if (name === 'RRULE') scanParameters(c)
    else c.at = at
    if (/\S/.test(c.text.charAt(c.at))) addRule(c, lines, scanRRule(c, at), settings)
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
