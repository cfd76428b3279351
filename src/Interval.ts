export type { Interval } from './data/records/interval.js'
export * from './ops/interval.js'
export * from './text/interval.js'

// The types in its signatures.
export type {
  CalendarUnits,
  ClockUnits,
  DateUnit,
  ExactUnits,
  TimeUnit,
  Unit,
  Units,
} from './data/calendar/units.js'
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
export type { AnyZone, DateTime, DateTimeRecord } from './data/records/date-time.js'
export type { Duration, DurationRecord } from './data/records/duration.js'
export type { Endpoint, IntervalRecord } from './data/records/interval.js'
export type {
  LocalDate,
  LocalDateRecord,
  LocalDateTime,
  LocalDateTimeRecord,
} from './data/records/local.js'
export type { Period, PeriodRecord } from './data/records/period.js'
export type { Offset, OffsetRecord, TimeZone, TimeZoneRecord, Zone } from './data/records/zone.js'
export type { Result } from './data/result.js'
export type { Amount } from './ops/arithmetic/amount.js'
export type { BoundaryOptions } from './ops/rounding/edges.js'
export type { OpenOptions } from './ops/shared/open-ends.js'
export type { Locales } from './text/locale/locales.js'
export type { LocaleOptions } from './text/locale/options.js'
