import * as arbitrary from './testing/arbitrary.js'
import * as oracle from './testing/oracle.js'

export { arbitrary, oracle }
export type { Bounds } from './testing/bounds.js'

// The types in its signatures.
export type { ChronologyId } from './data/calendars.js'
export type { Duration } from './data/duration.js'
export type { DateFieldName, FieldName, FieldValues, TimeFieldName } from './data/fields.js'
export type { LocalDate, LocalDateTime, LocalTime } from './data/local.js'
export type { PartialDateTime } from './data/partial.js'
export type { Period } from './data/period.js'
export type { DateTime, Offset, TimeZone } from './data/zoned.js'
export type { Overflow, PlusOptions } from './ops/arithmetic.js'
export type { OracleOptions, Plus } from './testing/oracle.js'
