export * from './codecs/io-ts/text.js'
export * from './codecs/io-ts/epoch.js'
export * from './codecs/io-ts/records.js'
export * from './codecs/io-ts/patterns.js'
export { within } from './codecs/io-ts/within.js'
export { report, type Problem } from './codecs/io-ts/errors.js'
export { toStandardSchema, type StandardSchema } from './codecs/io-ts/standard-schema.js'

// The types in its signatures.
export type { Ordered } from './codecs/io-ts/within.js'
export type { DateOrder } from './codecs/loose/date.js'
export type { LooseOptions } from './codecs/loose/parse.js'
export type { Pattern } from './codecs/pattern/compile.js'
export type { Patterns } from './codecs/pattern/parse.js'
export type { ChronologyId } from './data/calendars.js'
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
export type { DateFieldName, FieldName, FieldValues, TimeFieldName } from './data/fields.js'
export type { Endpoint, Interval, TimeWindow } from './data/interval.js'
export type { LocalDate, LocalDateTime, LocalTime } from './data/local.js'
export type { PartialDateTime } from './data/partial.js'
export type { Period } from './data/period.js'
export type { Result } from './data/result.js'
export type { DateTime, Offset, TimeZone } from './data/zoned.js'
