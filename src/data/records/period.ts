import { checkInteger, type Bag } from '../checks.js'
import { quotient } from '../math.js'
import type { Check } from '../result.js'
import { record, type Brand } from './brand.js'
import { checkSeconds, type Seconds } from './duration.js'
import type { Shape } from './shape.js'

/** A calendar amount. Each field has its own sign, but `seconds` and `nanoseconds` share one. */
export interface Period extends Brand {
  readonly _tag: 'Period'
  readonly years: number
  readonly months: number
  readonly days: number
  readonly hours: number
  readonly minutes: number
  readonly seconds: number
  readonly nanoseconds: number
}

export const PERIOD_FIELDS = [
  'years',
  'months',
  'days',
  'hours',
  'minutes',
  'seconds',
  'nanoseconds',
] as const

/** The name of a field of a `Period`. */
export type PeriodField = (typeof PERIOD_FIELDS)[number]

/** Some of the seven fields of a `Period`. */
export type PeriodFields = { readonly [K in PeriodField]?: number | undefined }

export const makePeriod = ({
  years = 0,
  months = 0,
  days = 0,
  hours = 0,
  minutes = 0,
  seconds = 0,
  nanoseconds = 0,
}: PeriodFields): Period =>
  record<Period>({
    _tag: 'Period',
    years: years + 0,
    months: months + 0,
    days: days + 0,
    hours: hours + 0,
    minutes: minutes + 0,
    seconds: seconds + 0,
    nanoseconds: nanoseconds + 0,
  })

/** A length of time in hours and smaller units. */
export const clockUnits = ({ seconds, nanoseconds }: Seconds) => ({
  hours: quotient(seconds, 3600),
  minutes: quotient(seconds % 3600, 60),
  seconds: seconds % 60,
  nanoseconds,
})

/** A length of time in days of 24 hours and smaller units. */
export const daysAndClockUnits = (value: Seconds): PeriodFields => {
  const units = clockUnits(value)
  return { ...units, days: quotient(units.hours, 24), hours: units.hours % 24 }
}

const checkPeriod = (fields: Bag): Check =>
  checkInteger('years', fields.years) ??
  checkInteger('months', fields.months) ??
  checkInteger('days', fields.days) ??
  checkInteger('hours', fields.hours) ??
  checkInteger('minutes', fields.minutes) ??
  checkSeconds(fields)

export const PERIOD: Shape<Period> = {
  tag: 'Period',
  fields: PERIOD_FIELDS,
  check: checkPeriod,
  remake: makePeriod,
}
