import type { FieldName } from '../../data/calendar/fields.js'
import { printOffset } from '../../data/characters/print.js'
import { plain } from '../../data/records/brand.js'
import type { DateTime } from '../../data/records/date-time.js'
import { ENGLISH, type NameWidth } from '../locale/names.js'
import { abbreviationOf, zoneName } from '../locale/zone-names.js'
import {
  fractionStep,
  literalStep,
  nameStep,
  numberStep,
  shortYearStep,
  yearStep,
} from './field-steps.js'
import type { Letters, Step, Token } from './step.js'
import { offsetStep, readOffset, readZoneText, zonedStep } from './zone-steps.js'

// The letters of Joda-Time's `DateTimeFormat`. Each takes the number of times it is repeated.

const widthOf = (count: number): NameWidth => (count > 3 ? 'long' : 'short')

const numbered =
  (field: FieldName) =>
  (count: number): Step =>
    numberStep(field, count)

const years =
  (field: FieldName, short: FieldName) =>
  (count: number): Step =>
    count === 2
      ? shortYearStep(short, (value) => Math.abs(value) % 100, true)
      : yearStep(field, count, Math.min(count, 4))

const offsetId = ({ offsetSeconds }: DateTime): string =>
  offsetSeconds === 0 ? 'UTC' : printOffset(offsetSeconds)

const namedZone = (count: number): Step =>
  zonedStep(
    (value, { vocabulary }) =>
      (count < 4 && vocabulary === ENGLISH
        ? abbreviationOf(value)
        : zoneName(
            value.offsetSeconds === 0
              ? ({ ...plain(value), zone: value.zone ?? 'UTC' } as DateTime)
              : value,
            vocabulary.locale,
            widthOf(count),
          )) ?? offsetId(value),
    count < 4
      ? readZoneText(false)
      : 'a name such as Central Standard Time stands for more than one zone: read ZZ or ZZZ',
  )

const LETTERS: Readonly<Record<string, (count: number) => Step>> = {
  G: () => nameStep('era', 'short'),
  C: /* @__PURE__ */ numbered('centuryOfEra'),
  Y: /* @__PURE__ */ years('yearOfEra', 'year'),
  y: /* @__PURE__ */ years('year', 'year'),
  x: /* @__PURE__ */ years('weekYear', 'weekYear'),
  w: /* @__PURE__ */ numbered('week'),
  e: /* @__PURE__ */ numbered('dayOfWeek'),
  E: (count) => nameStep('dayOfWeek', widthOf(count)),
  D: /* @__PURE__ */ numbered('dayOfYear'),
  M: (count) => (count > 2 ? nameStep('month', widthOf(count)) : numberStep('month', count)),
  d: /* @__PURE__ */ numbered('day'),
  a: () => nameStep('halfday', 'short'),
  K: /* @__PURE__ */ numbered('hourOfHalfday'),
  h: /* @__PURE__ */ numbered('clockHourOfHalfday'),
  H: /* @__PURE__ */ numbered('hour'),
  k: /* @__PURE__ */ numbered('clockHour'),
  m: /* @__PURE__ */ numbered('minute'),
  s: /* @__PURE__ */ numbered('second'),
  S: fractionStep,
  z: namedZone,
  Z: (count) =>
    count > 2
      ? zonedStep((value) => value.zone ?? offsetId(value), readZoneText(true))
      : offsetStep(count > 1 ? ':' : '', readOffset),
}

export const jodaLetters: Letters = (source) => {
  const tokens: Token[] = []
  let quotedFrom = -1
  for (let at = 0; at < source.length; at++) {
    const [start, char] = [at, source.charAt(at)]
    if (char === "'" && source[at + 1] !== "'") quotedFrom = quotedFrom < 0 ? at : -1
    else if (char === "'") {
      tokens.push([literalStep(char), at])
      at++
    } else if (quotedFrom >= 0 || !/[a-z]/i.test(char)) tokens.push([literalStep(char), at])
    else {
      const make = LETTERS[char]
      if (!make)
        return {
          why: `${char} is not a pattern letter`,
          hint: 'put literal text in single quotes',
          at,
        }
      while (source[at + 1] === char) at++
      tokens.push([make(at - start + 1), start])
    }
  }
  return quotedFrom < 0 ? tokens : { why: 'a quote is never closed', at: quotedFrom }
}
