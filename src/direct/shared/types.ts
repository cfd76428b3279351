import type { ClockUnits, ExactUnits, Units } from '../../data/calendar/units.js'
import type { Brand } from '../../data/records/brand.js'
import type { DateTime, ZonedDateTime } from '../../data/records/date-time.js'
import type { DateStep } from '../../data/records/period.js'
import type { Offset, TimeZone } from '../../data/records/zone.js'
import type { NowOptions } from '../../ops/zone/js-date.js'

/** No value has this type. It stands in a signature so that the compiler's message says what to do. */
export interface Hint<Text extends string> extends Brand {
  readonly hint: Text
}

// Taken out of a tuple, a union keeps no name, so the compiler's message shows the hint.

/** A `TimeZone`, and not its name. */
export type CheckedZone = [TimeZone | Hint<'make one with TimeZone.literal or TimeZone.of'>][0]

/** A `TimeZone` or an `Offset`, and not text. */
export type CheckedZoneOrOffset = [CheckedZone | Offset][0]

/** The same types, with `ZonedDateTime` in the place of `DateTime`. */
export type Zoned<A> = A extends DateTime ? ZonedDateTime : A

/** The same options, none of which may be `'reject'`. */
export type NoReject<Options> = { [K in keyof Options]: Exclude<Options[K], 'reject'> }

/** The same options, one of which is `'reject'`. The function then gives a `Result`. */
export type Rejecting<Options> = Options &
  { [K in keyof Options]-?: { readonly [Key in K]: 'reject' } }[keyof Options]

/** A `ZonedDateTime` if the value was one, and else a `DateTime`. */
export type SameZone<A> = [A] extends [ZonedDateTime] ? ZonedDateTime : DateTime

/** The same options, with each zone as a `TimeZone` or an `Offset`, and not as text. */
export type NoZoneText<Options> = {
  [K in keyof Options]: K extends 'zone'
    ? Exclude<Options[K], string>
    : K extends 'zones' | 'abbreviations'
      ? Readonly<Record<string, TimeZone | Offset>> | undefined
      : Options[K]
}

/** Options of `now`, with the zone that says what the clock shows. */
export interface ZonedNowOptions extends NowOptions {
  readonly zone: TimeZone
}

type CountsOf<Allowed extends Units, Otherwise> = {
  readonly [K in Units | '_tag']?:
    (K extends Allowed ? number : K extends Units ? Otherwise : never) | undefined
}

/** An object of integers in any units, such as `{ days: 1, hours: 12 }`. */
export type AnyCounts = CountsOf<Units, never>

/** An object of integers in days and larger units, such as `{ months: 1 }`. */
export type DateCounts = CountsOf<
  Exclude<Units, ClockUnits>,
  Hint<'a date has no clock: give it one with LocalDate.atTime'>
>

/** What a date can move by. The compiler may explain either member, so the union has the hint too. */
export type DateAmount = [DateCounts | DateStep | Hint<'for hours, call LocalDate.atTime first'>][0]

/** An object of integers in hours and smaller units, such as `{ minutes: 90 }`. */
export type ClockCounts = CountsOf<ClockUnits, never>

/** `ClockCounts` with no other key. A computed key, as in `{ [unit]: n }`, may hold days. */
export type OnClock<C> = C & { readonly [K in Exclude<keyof C, keyof ClockCounts>]: never }

/** An object of integers in weeks and smaller units, where a day is 24 hours. */
export type ExactCounts = CountsOf<
  ExactUnits,
  Hint<'years and months have no fixed length: use a Period'>
>

/** Fields with no year, month or day. Those need `{ overflow: 'clamp' }`, since a month may lack the day. */
export type NoDateFields = {
  readonly [K in 'year' | 'month' | 'day']?:
    Hint<"pass { overflow: 'clamp' } as the second argument, or 'reject' for a Result"> | undefined
}

/** The option that lets `with` set a year, a month or a day. */
export interface Clamp {
  readonly overflow: 'clamp'
}
