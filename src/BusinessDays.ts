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
export type { BusinessDaysFields } from './data/records/business-days.js'
export type { DateTime } from './data/records/date-time.js'
export type { HolidayRule, HolidayRuleOptions } from './data/records/holiday-rule.js'
export type { Endpoint, Interval } from './data/records/interval.js'
export type { LocalDate, LocalDateTime } from './data/records/local.js'
export type { Result } from './data/result.js'
export type { Relation } from './ops/shared/order.js'
export type { Reader } from './text/shared/readers.js'
