export type { LocalTime } from './data/local.js'
export * from './ops/local-time.js'
export * from './ops/time-accessors.js'
export * from './ops/zone/local-time.js'
export * from './codecs/local-time.js'

// The types in its signatures.
export type { ClockOptions } from './codecs/clock-text.js'
export type { IsTime, Literal } from './codecs/literals.js'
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
export type { LocalDate, LocalDateTime } from './data/local.js'
export type { Period } from './data/period.js'
export type { Result } from './data/result.js'
export type { DateTime, Offset, TimeZone, Zone } from './data/zoned.js'
export type { CalendarUnits, ClockUnits, ExactAmount, ExactUnits } from './ops/amount.js'
export type { Overflow, PlusOptions } from './ops/arithmetic.js'
export type { TimeFields, WithOptions } from './ops/bags.js'
export type { Locales } from './ops/locales.js'
export type { Relation } from './ops/order.js'
export type { RoundOptions, RoundingMode } from './ops/rounding-mode.js'
export type { BoundaryOptions } from './ops/rounding.js'
export type { NowOptions } from './ops/zone/native.js'
