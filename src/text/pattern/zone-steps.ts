import { epochDayOf } from '../../data/calendar/gregorian.js'
import { expected, match, verify, type Cursor } from '../../data/characters/cursor.js'
import { scanDigits, scanSign } from '../../data/characters/digits.js'
import { printOffset } from '../../data/characters/print.js'
import { checkInteger } from '../../data/checks.js'
import { describe } from '../../data/errors.js'
import { epochSeconds, MAX_EPOCH_SECONDS, type DateTime } from '../../data/records/date-time.js'
import { MAX_OFFSET } from '../../data/records/zone.js'
import { namedRules, rulesOf } from '../../ops/zone/lookup.js'
import { scanPlacedOffset } from '../iso/time.js'
import { note, type Found, type Setting, type Step } from './step.js'

// The steps that only a `DateTime` can print.

export const zonedStep = (
  print: (value: DateTime, setting: Setting) => string,
  read: Step['read'],
): Step => ({
  needs: 'offset',
  print: (_, value, setting) => print(value as DateTime, setting),
  read,
})

export const readOffset = (c: Cursor, found: Found): void => {
  const at = c.at
  const { offset, written } = scanPlacedOffset(c)
  note(c, found, 'offset', offset, at)
  if (written) found.written = written
}

/** An offset or a zone. A bare word such as `CET` is a zone's name only where `ids` says so. */
export const readZoneText =
  (ids: boolean) =>
  (c: Cursor, found: Found): void => {
    const at = c.at
    match(c, /(?:GMT|UTC)(?=[+-]\d\d)/iy)
    const word = match(
      c,
      /(?!z(?![a-z]))[a-z]\w*(?:\/\w+(?:-[a-z]\w*)*)*(?:(?<=GMT)[+-]\d+|(?<=\b(?:GB|NZ|W))-[a-z]+)?/iy,
    )
    if (!word)
      return /[+z-]/i.test(c.text.charAt(c.at))
        ? readOffset(c, found)
        : expected(c, 'an offset or a zone')
    const abbreviated = /^[a-z]{1,5}$/i.test(word)
    if (!abbreviated || (ids && namedRules(word)._tag === 'Right')) note(c, found, 'zone', word, at)
    else if (/^(?:UTC?|GMT)$/i.test(word)) note(c, found, 'offset', 0, at)
    else
      found.unreadable = `${describe(word)} is a zone abbreviation, and many of those name more than one zone: use an offset or an IANA name`
  }

/** Hours and minutes. A value whose offset has seconds is moved to UTC before it is printed. */
export const offsetStep = (separator: string, read: Step['read'], utcAsZ = false): Step => ({
  ...zonedStep(
    ({ offsetSeconds, zone }) =>
      utcAsZ && offsetSeconds === 0 && /UTC$/i.test(zone ?? 'UTC')
        ? 'Z'
        : printOffset(offsetSeconds, separator),
    read,
  ),
  kind: 'minutes',
})

const count = (
  key: 'offset' | 'epochSeconds',
  max: number,
  get: (value: DateTime) => number,
): Step => ({
  ...zonedStep(
    (value) => `${get(value)}`,
    (c, found) => {
      const at = c.at
      const value = (scanSign(c) || 1) * scanDigits(c, 1, 16) + 0
      verify(c, at, checkInteger(key, value, -max, max))
      note(c, found, key, value, at)
    },
  ),
  kind: 'digits',
  instant: key === 'epochSeconds',
})

export const offsetInSeconds = (): Step =>
  count('offset', MAX_OFFSET, (value) => value.offsetSeconds)

export const secondsSinceEpoch = (): Step => count('epochSeconds', MAX_EPOCH_SECONDS, epochSeconds)

/** `Intl` does not say, so daylight saving time is an offset above the lesser of January's and July's. */
export const isSummerTime = (value: DateTime): boolean => {
  const rules = rulesOf(value)
  return (
    rules._tag === 'Right' &&
    [1, 7].some(
      (month) =>
        rules.right.offsetAt(epochDayOf(value.year, month, 1) * 86_400) < value.offsetSeconds,
    )
  )
}
