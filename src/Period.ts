export type { Period } from './data/records/period.js'
export * from './ops/period.js'
export * from './text/period.js'

// The types in its signatures.
export type { CalendarUnits, ClockUnits, ExactUnits, Units } from './data/calendar/units.js'
export type {
  ArithmeticError,
  CivilError,
  FormatError,
  InvalidArgument,
  OutOfRange,
  ParseError,
  TimeZoneError,
} from './data/errors.js'
export type { NoOperators, Real } from './data/records/brand.js'
export type { DateTime, DateTimeRecord } from './data/records/date-time.js'
export type { Duration, DurationRecord } from './data/records/duration.js'
export type { Endpoint } from './data/records/interval.js'
export type {
  LocalDate,
  LocalDateRecord,
  LocalDateTime,
  LocalDateTimeRecord,
} from './data/records/local.js'
export type {
  DateStep,
  DateStepRecord,
  PeriodField,
  PeriodFields,
  PeriodRecord,
} from './data/records/period.js'
export type { Result } from './data/result.js'
export type { Amount } from './ops/arithmetic/amount.js'
export type { Binary, Relation } from './ops/shared/two-forms.js'
export type { IsAmount, Literal } from './text/iso/literals.js'
export type { TemporalValue } from './text/iso/temporal.js'
export type { UnitOptions } from './text/locale/amounts.js'
export type { Locales } from './text/locale/locales.js'
export type { ShownUnits } from './text/locale/shown-units.js'
export type { Reader } from './text/shared/readers.js'
