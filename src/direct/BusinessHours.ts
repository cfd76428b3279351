import * as root from '../BusinessHours.js'
import type { BusinessHours } from '../data/records/business-hours.js'
import type { Result } from '../data/result.js'
import type { BusinessHoursFields, OpeningHoursOptions } from '../text/business-hours.js'
import type { Reader } from '../text/shared/readers.js'
import type { NoZoneText } from './shared/types.js'

export * from '../BusinessHours.js'

export const of: (fields: NoZoneText<BusinessHoursFields>) => Result<BusinessHours> = root.of

export const fromListWith: (options: NoZoneText<OpeningHoursOptions>) => Reader<BusinessHours> =
  root.fromListWith

// The types in its signatures.
export type { NoZoneText } from './shared/types.js'
