import type { ChronologyId } from '../calendar/calendars.js'
import { bagOf, namesIn, type FieldValues } from '../calendar/fields.js'
import { record, type Brand, type NoOperators } from './brand.js'

/** Any set of date and time fields, such as a month and a day with no year. */
export type PartialDateTime = NoOperators<PartialDateTimeRecord>

/** The fields of a `PartialDateTime`. */
export interface PartialDateTimeRecord extends Brand {
  readonly _tag: 'PartialDateTime'
  readonly values: FieldValues
  readonly chronology: ChronologyId
}

/** For values that are in order already. */
export const partialOf = (values: FieldValues, chronology: ChronologyId): PartialDateTime =>
  record<PartialDateTime>({ _tag: 'PartialDateTime', values: Object.freeze(values), chronology })

/** The values are put in one order, so that equal partials print and serialise alike. */
export const makePartial = (
  values: FieldValues,
  chronology: ChronologyId,
  names = namesIn(values),
): PartialDateTime =>
  partialOf(
    bagOf(names, (name) => (values[name] as number) + 0),
    chronology,
  )

export const listOf = (values: FieldValues): string =>
  `[${namesIn(values)
    .map((name) => `${name}=${values[name]}`)
    .join(', ')}]`
