// Notations of programs and formulas of languages, which the tokens of ordinary text cannot take
// apart. Each is written again in a form that they can.
import { MONTH_NAMES } from '../../data/characters/english.js'
import { pad, printTime } from '../../data/characters/print.js'
import { isBetween } from '../../data/checks.js'
import { flatMap, type Check } from '../../data/result.js'
import { atMilliseconds } from '../../ops/zone/js-date.js'
import { readZone } from '../../ops/zone/lookup.js'
import { unreadable } from './tokens.js'

const NOTATIONS: readonly (readonly [RegExp, string])[] = [
  // EXIF
  [/^(\d{4}):(\d\d):(\d\d)(?= |$)/, '$1-$2-$3'],
  // DB2, and file names
  [/^(\d{4}-\d\d-\d\d)(?:-(?=\d\d\.\d\d\.)|[T_])(\d\d)([.-])(\d\d)\3(\d\d)(?!\d)/i, '$1T$2:$4:$5'],
  // ISO's basic form, iCalendar, LDAP, and file names
  [/^(\d{8})[T_ -]?(\d\d)(\d\d)(\d\d)(?:(\d{3})|(?!\d))/i, '$1T$2:$3:$4.$5'],
  [/^(\d{4}-\d\d-\d\d)[T_](\d\d)(\d\d)(\d\d)(?!\d)/i, '$1T$2:$3:$4'],
  [/^(\d{8}|\d{4}-\d\d-\d\d)[T_](\d\d)(\d\d)(?!\d)/i, '$1T$2:$3'],
  [/(?<=^\d{8}T[\d:]{8})\.(?!\d)/, ''],
  // XML Schema's date. With a minus, the offset could be a time.
  [/^(\d{4}-\d\d-\d\d)(Z|\+\d\d:\d\d)$/, '$1T00:00$2'],
  // The long names that `Intl`, Java and .NET have for UTC
  [/(?<= )(?:Coordinated Universal|Greenwich Mean) Time\b/i, 'UTC'],
  // Military time
  [/(?<![\d.:/-])([01]\d|2[0-3])([0-5]\d)(?= ?(?:hrs?|hours)\b)/i, '$1:$2'],
  // Vietnamese marks each number in front.
  [/(?:ngày )?(\d\d?) tháng (\d\d?),? năm (\d{4})/iu, '$3年$2月$1日'],
  // "On" or "the" before a date. Elsewhere in a text, these may be other words.
  [
    /(?<=^|, )(?:el(?: día)?|il|am|vom|dem|op|em|(?:no )?dia|dnia|dne|dňa|от|від|στις|(?:pada )?tanggal|ngày|วันที่|dated) (?=\d{1,4}[./-]\d\d?[./-]|\d\d?\.? (?:de |\p{L}[\p{L}\p{M}.]{2}))/iu,
    '',
  ],
]

/** .NET's JSON: milliseconds since 1970 in UTC, and perhaps the offset to show them at. */
const DOT_NET = /^\\?\/Date\((-?\d{1,15})([+-](?:[01]\d|2[0-3])[0-5]\d)?\)\\?\/$/

const fromDotNet = (text: string, millis: string, offset = '+0000'): string => {
  const value = flatMap(readZone(offset), (rules) => atMilliseconds(rules, Number(millis)))
  if (value._tag === 'Left' || !isBetween(value.right.year, 1, 9999)) return text
  const { year, month, day } = value.right
  // With its month by name, it is read under any order.
  return `${day}-${MONTH_NAMES[month - 1]}-${pad(year, 4)} ${printTime(value.right)} ${offset}`
}

export const inOrdinaryForm = (text: string): string =>
  NOTATIONS.reduce(
    (now, [notation, ordinary]) => now.replace(notation, ordinary),
    text.replace(DOT_NET, fromDotNet),
  )

const READINGS_OF_DIGITS: Readonly<Record<number, string>> = {
  10: 'seconds since 1970, or a date and an hour',
  12: 'a date and a time with no seconds, or one with a year of two digits',
  13: 'milliseconds since 1970, or a date and a time with no separators',
}

export const checkNoBareCount = (text: string): Check => {
  const readings = /^\d+$/.test(text) && READINGS_OF_DIGITS[text.length]
  return readings ? unreadable(`${text.length} digits could be ${readings}`) : undefined
}

/** `1230` and `830p`, where no date is expected. */
export const withColon = (text: string): string =>
  text.replace(/^(\d\d?)(\d\d)(?= ?\p{L}|$)/u, '$1:$2')
