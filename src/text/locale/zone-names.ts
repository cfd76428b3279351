import { printOffset } from '../../data/characters/print.js'
import { partAt } from './intl.js'
import type { LocaleOptions } from './options.js'

// A value with no named zone is shown in UTC, since `Intl` in Node 20 takes no offsets. Here the
// name of UTC is taken out of the text again.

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
