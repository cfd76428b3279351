export type { BusinessDays } from './data/records/business-days.js'
export * from './ops/business-days.js'
export * from './text/business-days.js'

// The types in its signatures.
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
export type { BusinessDaysFields, BusinessDaysRecord } from './data/records/business-days.js'
export type { DateTime, DateTimeRecord } from './data/records/date-time.js'
export type { HolidayRule, HolidayRuleOptions } from './data/records/holiday-rule.js'
export type { Endpoint, Interval, IntervalRecord } from './data/records/interval.js'
export type {
  LocalDate,
  LocalDateRecord,
  LocalDateTime,
  LocalDateTimeRecord,
} from './data/records/local.js'
export type { Result } from './data/result.js'
export type { Binary, Relation } from './ops/shared/two-forms.js'
export type { Reader } from './text/shared/readers.js'
