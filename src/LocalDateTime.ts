export type { LocalDateTime } from './data/records/local.js'
export * from './ops/local-date-time.js'
export * from './text/local-date-time.js'

// The types in its signatures.
export type { Hms } from './data/calendar/clock.js'
export type { Ymd } from './data/calendar/gregorian.js'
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
export type { DateTime, DateTimeRecord } from './data/records/date-time.js'
export type { Duration, DurationRecord } from './data/records/duration.js'
export type {
  LocalDate,
  LocalDateRecord,
  LocalDateTimeRecord,
  LocalTime,
  LocalTimeRecord,
} from './data/records/local.js'
export type { Period, PeriodRecord } from './data/records/period.js'
export type { Offset, OffsetRecord, TimeZone, TimeZoneRecord, Zone } from './data/records/zone.js'
export type { Result } from './data/result.js'
export type { Amount } from './ops/arithmetic/amount.js'
export type { Overflow, PlusOptions } from './ops/arithmetic/move.js'
export type { BoundaryOptions } from './ops/rounding/edges.js'
export type { RoundOptions, RoundingMode } from './ops/rounding/modes.js'
export type { Dated, OneToSeven, Week, WeekOptions } from './ops/shared/date-accessors.js'
export type {
  DateFields,
  DateOfFields,
  DateTimeFields,
  DateTimeOfFields,
  TimeFields,
  WithOptions,
} from './ops/shared/field-bags.js'
export type { ItemOf } from './ops/shared/order.js'
export type { SpreadsheetOptions } from './ops/shared/serials.js'
export type { Timed } from './ops/shared/time-accessors.js'
export type {
  Binary,
  Largest,
  LargestOfDates,
  Relation,
  UnitsUntil,
  Until,
  UntilOptions,
} from './ops/shared/two-forms.js'
export type { LocalNowOptions, NowOptions } from './ops/zone/js-date.js'
export type { ZoneOptions } from './ops/zone/resolve.js'
export type { IsDate, IsLocalDateTime, IsTime, Literal } from './text/iso/literals.js'
export type { TemporalValue } from './text/iso/temporal.js'
export type { Locales } from './text/locale/locales.js'
export type { LocaleOptions } from './text/locale/options.js'
export type { RelativeOptions, RelativeUnits } from './text/locale/relative-time.js'
export type { DateOrder } from './text/loose/date.js'
export type { LooseOptions } from './text/loose/parse.js'
export type { Pattern, PatternRecord } from './text/pattern/compile.js'
export type { Patterns } from './text/pattern/parse.js'
export type { Reader } from './text/shared/readers.js'
export type { FractionOptions, ToIsoOptions } from './text/shared/writers.js'
