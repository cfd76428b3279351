import type { BusinessDays } from '../../data/records/business-days.js'
import type { BusinessHours } from '../../data/records/business-hours.js'
import type { DateTime } from '../../data/records/date-time.js'
import type { Duration } from '../../data/records/duration.js'
import type { Interval } from '../../data/records/interval.js'
import type { Local } from '../../data/records/local.js'
import type { PartialDateTime } from '../../data/records/partial.js'
import type { Period } from '../../data/records/period.js'
import type { Recurrence } from '../../data/records/recurrence.js'
import type { TimeWindow } from '../../data/records/time-window.js'
import type { Offset, TimeZone } from '../../data/records/zone.js'

/** A JSON Schema, as a plain object. */
export type JsonSchema = Record<string, unknown>

/** The tag of a record that has a schema. */
export type RecordName = (
  | Local
  | DateTime
  | Duration
  | Period
  | Offset
  | TimeZone
  | PartialDateTime
  | Interval
  | TimeWindow
  | BusinessDays
  | BusinessHours
  | Recurrence
)['_tag']
