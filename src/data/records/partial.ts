import type { ChronologyId } from '../calendar/calendars.js'
import { bagOf, namesIn, type FieldValues } from '../calendar/fields.js'
import { constructorOf, record, type Brand, type NoOperators, type Writable } from './brand.js'

/** Any set of date and time fields, such as a month and a day with no year. */
export type PartialDateTime = NoOperators<PartialDateTimeRecord>

/** The fields of a `PartialDateTime`. */
export interface PartialDateTimeRecord extends Brand {
  readonly _tag: 'PartialDateTime'
  readonly values: FieldValues
  readonly chronology: ChronologyId
}

/** For values that are in order already. */
const NewPartial = /* @__PURE__ */ constructorOf(function (
  this: Writable<PartialDateTimeRecord>,
  values: FieldValues,
  chronology: ChronologyId,
) {
  this._tag = 'PartialDateTime'
  this.values = Object.freeze(values)
  this.chronology = chronology
})

const NewYearMonth = /* @__PURE__ */ constructorOf(function (
  this: Writable<FieldValues>,
  year: number,
  month: number,
) {
  this.year = year | 0
  this.month = month | 0
})

const NewMonthDay = /* @__PURE__ */ constructorOf(function (
  this: Writable<FieldValues>,
  month: number,
  day: number,
) {
  this.month = month | 0
  this.day = day | 0
})

/** For values that are in order already. */
const partialOf = (values: FieldValues, chronology: ChronologyId): PartialDateTime =>
  record<PartialDateTime>(new NewPartial(values, chronology))

export const makeYearMonth = (year: number, month: number): PartialDateTime =>
  partialOf(new NewYearMonth(year, month), 'iso')

export const makeMonthDay = (month: number, day: number): PartialDateTime =>
  partialOf(new NewMonthDay(month, day), 'iso')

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
