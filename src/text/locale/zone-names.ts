import { printOffset } from '../../data/characters/print.js'
import { epochSeconds, nearestMillis, type DateTime } from '../../data/records/date-time.js'
import { partAt } from './intl.js'
import type { NameWidth } from './names.js'
import type { LocaleOptions } from './options.js'

// The names that `Intl` has for zones. A value with no named zone is shown in UTC, since `Intl` in
// Node 20 takes no offsets, and the name of UTC is then taken out of the text again.

const NAME_STYLES = [
  'long',
  'short',
  'longOffset',
  'shortOffset',
  'longGeneric',
  'shortGeneric',
] as const

/** What stands for UTC in a text, or nothing. */
const utcNameIn = (text: string, format: Intl.DateTimeFormat): string | undefined => {
  const { locale, numberingSystem } = format.resolvedOptions()
  return NAME_STYLES.flatMap((timeZoneName) =>
    partAt('timeZoneName', locale, { hour: 'numeric', timeZoneName, numberingSystem }, [0]),
  )
    .sort((a, b) => b.length - a.length)
    .find((name) => name && text.includes(name))
}

export const showsZone = ({ timeZoneName, timeStyle }: LocaleOptions): boolean =>
  timeZoneName !== undefined || timeStyle === 'long' || timeStyle === 'full'

export const withOffsetName = (
  text: string,
  format: Intl.DateTimeFormat,
  offset: number,
): string => {
  const name = utcNameIn(text, format)
  return name ? text.replaceAll(name, `GMT${printOffset(offset)}`) : text
}

/** The brackets around the name go with it, as does the comma or space that sets it off. */
export const withoutZoneName = (text: string, format: Intl.DateTimeFormat): string => {
  const name = utcNameIn(text, format)
  return name
    ? text
        .replaceAll(name, '\0')
        .replace(/^[([（]?\0[)\]）]?[\s,،]*|[\s,،]*[([（]?\0[)\]）]?(?!\p{N})/gu, '')
        .replace(/[([（]?\0[)\]）]?/g, '')
    : text
}

/** What `Intl` calls the zone at that instant, unless that is only an offset. */
export const zoneName = (value: DateTime, locale: string, width: NameWidth): string | undefined => {
  const { zone: timeZone } = value
  if (timeZone === null) return undefined
  const [name] = partAt(
    'timeZoneName',
    locale,
    { timeZone, timeZoneName: width, hour: 'numeric' },
    [nearestMillis(epochSeconds(value))],
  )
  return name && !/\p{N}/u.test(name) ? name : undefined
}

/** Each locale of `Intl` knows only the abbreviations of its own region. */
export const abbreviationOf = (value: DateTime): string | undefined => {
  for (const locale of ['en-US', 'en-GB', 'en-AU', 'en-CA', 'en-IN', 'en-ZA', 'en-HK', 'ja']) {
    const text = zoneName(value, locale, 'short')
    if (text && /^[A-Z]+$/.test(text)) return text
  }
  return undefined
}
