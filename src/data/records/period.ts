import { SECOND } from '../calendar/clock.js'
import { checkInteger, MAX_SAFE } from '../checks.js'
import { arithmeticError, type Failure } from '../errors.js'
import type { Bag } from '../keys.js'
import { carryOf, integer, quotient } from '../math.js'
import { right, type Check, type Result } from '../result.js'
import { constructorOf, record, type Brand, type NoOperators, type Writable } from './brand.js'
import { checkSeconds, type Seconds } from './duration.js'
import type { Shape } from './shape.js'

/** A calendar amount. Each field has its own sign, but `seconds` and `nanoseconds` share one. */
export type Period = NoOperators<PeriodRecord>

/** The fields of a `Period`. */
export interface PeriodRecord extends Brand {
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

export const outsideSafeIntegers = (): Failure => arithmeticError(`±${MAX_SAFE}`)

/** A period, if each count is a safe integer. Whole seconds among the nanoseconds carry. */
export const periodOf = ({
  years,
  months,
  days,
  hours,
  minutes,
  seconds,
  nanoseconds,
}: PeriodCounts): Result<Period> => {
  const carry = carryOf(seconds, nanoseconds, SECOND)
  const largest = Math.max(
    Math.abs(years),
    Math.abs(months),
    Math.abs(days),
    Math.abs(hours),
    Math.abs(minutes),
    Math.abs(seconds + carry),
  )
  return largest > MAX_SAFE
    ? outsideSafeIntegers()
    : right(
        makePeriod({
          years,
          months,
          days,
          hours,
          minutes,
          seconds: integer(seconds + carry),
          nanoseconds: integer(nanoseconds - carry * SECOND),
        }),
      )
}

const NewPeriod = /* @__PURE__ */ constructorOf(function (
  this: Writable<PeriodRecord>,
  fields: PeriodFields,
) {
  this._tag = 'Period'
  this.years = integer(fields.years ?? 0)
  this.months = integer(fields.months ?? 0)
  this.days = integer(fields.days ?? 0)
  this.hours = integer(fields.hours ?? 0)
  this.minutes = integer(fields.minutes ?? 0)
  this.seconds = integer(fields.seconds ?? 0)
  this.nanoseconds = integer(fields.nanoseconds ?? 0)
})

export const makePeriod = (fields: PeriodFields): Period => record<Period>(new NewPeriod(fields))

/** A length of time in hours and smaller units. */
export const clockUnits = ({ seconds, nanoseconds }: Seconds) => {
  const minutes = quotient(seconds, 60)
  const hours = quotient(minutes, 60)
  return {
    hours,
    minutes: (minutes - hours * 60) | 0,
    seconds: (seconds - minutes * 60) | 0,
    nanoseconds,
  }
}

/** All seven fields, which may not be in range yet. */
export type PeriodCounts = Record<PeriodField, number>

/** A length of time in days of 24 hours and smaller units. */
export const daysAndClockUnits = (value: Seconds): PeriodCounts => {
  const { hours, minutes, seconds, nanoseconds } = clockUnits(value)
  const days = quotient(hours, 24)
  return { years: 0, months: 0, days, hours: hours - days * 24, minutes, seconds, nanoseconds }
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

/** A `Period` with no clock part and no negative count, from one day to 1,000 years. */
export type DateStep = NoOperators<DateStepRecord>

/** The fields of a `DateStep`. The compiler shows the name of the last, which exists in types alone, where a value lacks it. */
export interface DateStepRecord extends PeriodRecord {
  readonly ' a check: use Period.isDateStep, the codec DateStepFromISOString, or counts such as { months: 1 }': true
}

/** 146,097 days in 400 years. */
const MEAN_YEAR_DAYS = 365.2425

export const suitsDates = (value: Period): value is DateStep => {
  const { years, months, days } = value
  const length = years + months / 12 + days / MEAN_YEAR_DAYS
  return (
    !(value.hours || value.minutes || value.seconds || value.nanoseconds) &&
    Math.min(years, months, days) >= 0 &&
    length > 0 &&
    length <= 1000
  )
}
