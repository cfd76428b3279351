import type { Brand, NoOperators } from './brand.js'
import type { Endpoint } from './interval.js'
import type { LocalDate } from './local.js'

/** How long the periods of a rule are. */
export type Frequency =
  'yearly' | 'monthly' | 'weekly' | 'daily' | 'hourly' | 'minutely' | 'secondly'

export const FREQUENCIES: readonly Frequency[] = [
  'yearly',
  'monthly',
  'weekly',
  'daily',
  'hourly',
  'minutely',
  'secondly',
]

/** The `n`th such weekday of a month or a year. A negative `n` counts from the end. */
export interface NthDayOfWeek {
  readonly n: number
  readonly dayOfWeek: number
}

/** RFC 5545's rule. A negative number counts from the end, and what the rule leaves out comes from the start. */
export interface RecurrenceRule<A extends Endpoint = Endpoint> {
  readonly frequency: Frequency
  /** 2 means every second period, and so on. Default 1. */
  readonly interval?: number | undefined
  /** How many instances the rule has, excluded ones included. */
  readonly count?: number | undefined
  /** The latest that an instance may be. A date includes its whole day. */
  readonly until?: A | LocalDate | undefined
  /** The first day of a week. Default 1. */
  readonly weekStart?: number | undefined
  readonly byMonth?: readonly number[] | undefined
  readonly byWeek?: readonly number[] | undefined
  readonly byDayOfYear?: readonly number[] | undefined
  /** Days of the month. */
  readonly byDayOfMonth?: readonly number[] | undefined
  readonly byDayOfWeek?: readonly (number | NthDayOfWeek)[] | undefined
  readonly byHour?: readonly number[] | undefined
  readonly byMinute?: readonly number[] | undefined
  readonly bySecond?: readonly number[] | undefined
  /** Which to keep of all that the other lists give in one period. */
  readonly byPosition?: readonly number[] | undefined
  /**
   * Where a day goes that its month lacks, in a monthly or yearly rule: to the month's last, or to
   * the next month's first. `of` needs it where that day comes from the start. Otherwise the default is `'omit'`.
   */
  readonly skip?: 'omit' | 'backward' | 'forward' | undefined
}

/** A start and a rule, with values added and taken away. Every list is in order, with no repeats. */
export type Recurrence<A extends Endpoint = Endpoint> = NoOperators<RecurrenceRecord<A>>

/** The fields of a `Recurrence`. */
export interface RecurrenceRecord<A extends Endpoint = Endpoint> extends Brand {
  readonly _tag: 'Recurrence'
  readonly start: A
  readonly rule: RecurrenceRule<A>
  readonly include: readonly A[]
  readonly exclude: readonly A[]
  readonly gap: 'later' | 'skip'
}

/** iCalendar has four digits for a year. */
export const LAST_RECURRING_YEAR = 9999

/** 9999-12-31T23:59:59 */
export const LAST_RECURRING_SECOND = 253_402_300_799
