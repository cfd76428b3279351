import { overrule, refuse, type Cursor } from '../../data/characters/cursor.js'

// Text that runs on past its type. Another reader is named only where it would take the text.
// Asking that reader would bundle it, so each format states a part of its grammar that is sure.

/** What may follow in a format, as sources of regular expressions. */
export interface Tails {
  /** The name of the format's readers. */
  readonly reader: string
  /** After a date. */
  readonly time: string
  /** After a time. */
  readonly offset: string
}

const HOUR_MINUTE = '([01]\\d|2[0-3]):[0-5]\\d'
const SECONDS = ':[0-5]\\d(\\.\\d+)?'
const ANY_OFFSET = '(Z|[+-]([01]\\d|2[0-3])(:?[0-5]\\d)?)'

export const ISO_TAILS: Tails = {
  reader: 'fromIso',
  time: `[T ]([01]\\d|2[0-3])(:[0-5]\\d(${SECONDS})?)?`,
  offset: ANY_OFFSET,
}

export const RFC3339_TAILS: Tails = {
  reader: 'fromRfc3339',
  time: `T${HOUR_MINUTE}${SECONDS}`,
  offset: `(Z|[+-]${HOUR_MINUTE})`,
}

export const RFC2822_TAILS: Tails = {
  reader: 'fromRfc2822',
  time: ` ${HOUR_MINUTE}(:[0-5]\\d)?`,
  offset: ' (GMT|[+-]([01]\\d|2[0-3])[0-5]\\d)',
}

export const SQL_TAILS: Tails = {
  reader: 'fromSql',
  time: `[T ]${HOUR_MINUTE}${SECONDS}`,
  offset: ANY_OFFSET,
}

const restIs = (c: Cursor, source: string): boolean =>
  new RegExp(`^${source}$`).test(c.text.slice(c.at))

/** `DateTime` has fewer years than the local types. */
const adviseDateTime = (c: Cursor, source: string, reader: string): void => {
  if (Math.abs(c.year) < 270_000 && restIs(c, source))
    refuse(c, `it has an offset: use DateTime.${reader}`)
}

export const adviseAfterDate = (c: Cursor, { reader, time, offset }: Tails): void => {
  adviseDateTime(c, time + offset, reader)
  if (restIs(c, time)) refuse(c, `it has a time: use LocalDateTime.${reader}`)
}

export const adviseAfterLocalDateTime = (c: Cursor, { reader, time, offset }: Tails): void => {
  // A date alone may be a local date-time, but takes no offset.
  if (new RegExp(`${time}$`).test(c.text.slice(0, c.at))) adviseDateTime(c, offset, reader)
  if (restIs(c, `${offset}?\\[[^=\\]]+\\]`))
    refuse(c, 'it has a zone, which a local value cannot hold')
}

/** A time's own grammar would blame a date's digits, so its fault gives way to these. */
export const explainTime = (c: Cursor, { offset }: Tails): void => {
  if (!c.fault && restIs(c, offset)) refuse(c, 'a time with an offset and no date has no type here')
  if (/^[+-]?\d{4,6}-\d\d-\d\d|^(\w{3}, )?\d\d? [a-z]{3} \d|^\d{8}T/i.test(c.text))
    overrule(c, 'it has a date', 0)
  else if (/^24:00(:00(\.0+)?)?$/.test(c.text))
    overrule(c, 'hour must be 0 to 23: 24:00 is the end of a day, not a time in it', 0)
  else if (/^(-\d{1,9}|\d{3,9}|2[4-9]|[3-9]\d):[0-5]\d:[0-5]\d(\.\d+)?$/.test(c.text))
    overrule(c, 'it is a duration: use Duration.fromClock', 0)
}
