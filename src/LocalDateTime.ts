export type { LocalDateTime } from './data/local.js'
export * from './ops/local-date-time.js'
export * from './ops/date-accessors.js'
export * from './ops/time-accessors.js'
export * from './ops/zone/local-date-time.js'
export * from './codecs/local-date-time.js'

// The types in its signatures.
export type { IsDate, IsLocalDateTime, IsTime, Literal } from './codecs/literals.js'
export type { LocaleOptions } from './codecs/locale/options.js'
export type { DateOrder } from './codecs/loose/date.js'
export type { LooseOptions } from './codecs/loose/parse.js'
export type { Pattern } from './codecs/pattern/compile.js'
export type { Patterns } from './codecs/pattern/parse.js'
export type { Reader } from './codecs/readers.js'
export type { TemporalValue } from './codecs/temporal.js'
export type { FractionOptions } from './codecs/writers.js'
export type { Hms } from './data/clock.js'
export type { Duration } from './data/duration.js'
export type {
  ArithmeticError,
  CivilError,
  FormatError,
  InvalidArgument,
  OutOfRange,
  ParseError,
  TimeZoneError,
} from './data/errors.js'
export type { Ymd } from './data/gregorian.js'
export type { LocalDate, LocalTime } from './data/local.js'
export type { Period } from './data/period.js'
export type { Result } from './data/result.js'
export type { DateTime, Offset, TimeZone, Zone } from './data/zoned.js'
export type { Amount, CalendarUnits, ClockUnits, ExactUnits, Units } from './ops/amount.js'
export type { Overflow, PlusOptions } from './ops/arithmetic.js'
export type { DateFields, DateTimeFields, TimeFields, WithOptions } from './ops/bags.js'
export type { Locales } from './ops/locales.js'
export type { Relation } from './ops/order.js'
export type { RoundOptions, RoundingMode } from './ops/rounding-mode.js'
export type { BoundaryOptions, DateUnit, TimeUnit, Unit } from './ops/rounding.js'
export type { NowOptions } from './ops/zone/native.js'
export type { ZoneOptions } from './ops/zone/resolve.js'
