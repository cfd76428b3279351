import { forDuration, forOffset, forTime } from '../../data/advice.js'
import { overrule, refuse, type Cursor } from '../../data/characters/cursor.js'

// Text that runs on past its type. Another reader is named only where it would take the text.
// Asking that reader would bundle it, so each format states a part of its grammar that is sure.

/** What may follow a date in a format: a time, and perhaps an offset. */
export interface Tails {
  /** The name of the format's readers. */
  readonly name: string
  readonly rest: RegExp
}

export const ISO_TAILS: Tails = {
  name: 'fromIso',
  rest: /^[T ]([01]\d|2[0-3])(:[0-5]\d(:[0-5]\d(\.\d+)?)?)?(Z|[+-]([01]\d|2[0-3])(:[0-5]\d)?)?$/,
}

export const RFC3339_TAILS: Tails = {
  name: 'fromRfc3339',
  rest: /^T([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d+)?(Z|[+-]([01]\d|2[0-3]):[0-5]\d)?$/,
}

export const RFC2822_TAILS: Tails = {
  name: 'fromRfc2822',
  rest: /^ ([01]\d|2[0-3]):[0-5]\d(:[0-5]\d)?( GMT| [+-]([01]\d|2[0-3])[0-5]\d)?$/,
}

export const SQL_TAILS: Tails = {
  name: 'fromSql',
  rest: /^[T ]([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?(Z|[+-]([01]\d|2[0-3])(:[0-5]\d)?)?$/,
}

/** `DateTime` has fewer years than the local types. */
const YEARS_OF_ALL = 270_000

export const adviseAfterDate = (c: Cursor, { name, rest }: Tails): void => {
  const more = c.text.slice(c.at)
  if (rest.test(more) && Math.abs(c.year) < YEARS_OF_ALL)
    refuse(
      c,
      'it has a time',
      c.at,
      forTime(`${/[GZ+-]/.test(more) ? '' : 'Local'}DateTime.${name}`),
    )
}

export const adviseAfterLocalDateTime = (c: Cursor, { name, rest }: Tails): void => {
  const timeAt = c.text.slice(0, c.at).search(/[T ]\d\d(:[\d:.]+)?$/)
  const more = c.text.slice(c.at)
  if (
    timeAt >= 0 &&
    /[GZ+-]/.test(more) &&
    rest.test(c.text.slice(timeAt)) &&
    Math.abs(c.year) < YEARS_OF_ALL
  )
    refuse(c, 'it has an offset', c.at, forOffset(`DateTime.${name}`))
  if (/^(Z|[+-][\d:]+)?\[[^=\]]+\]$/.test(more))
    refuse(c, 'it has a zone, which a local value cannot hold')
}

/** A time's own grammar would blame a date's digits, so its fault gives way to these. */
export const explainTime = (c: Cursor): void => {
  if (!c.fault && /^ ?(Z|GMT|[+-]\d[\d:]*)$/.test(c.text.slice(c.at)))
    refuse(c, 'there is no type for a time with an offset and no date')
  if (/^[+-]?\d{4,6}-\d\d-\d\d|^(\w{3}, )?\d\d? [a-z]{3} \d|^\d{8}T/i.test(c.text))
    overrule(c, 'it has a date', 0)
  else if (/^24:00(:00(\.0+)?)?$/.test(c.text))
    overrule(c, 'hour must be 0 to 23: 24:00 is the end of a day, not a time in it', 0)
  else if (/^(-\d{1,9}|\d{3,9}|2[4-9]|[3-9]\d):[0-5]\d:[0-5]\d(\.\d+)?$/.test(c.text))
    overrule(c, 'it is a duration', 0, forDuration())
}
