import { checkInteger, type Bag } from '../../data/checks.js'
import { checkDate, checkTime } from '../../data/records/local.js'
import { MAX_OFFSET, type DateTime } from '../../data/records/zoned.js'
import { flatMap, type Check } from '../../data/result.js'
import { rulesOf } from './lookup.js'
import { atStatedOffset } from './resolve.js'

/** Whether some fields make a `DateTime`: each in range, and the offset that of the zone. */
export const checkDateTime = (fields: Bag): Check => {
  const value = fields as unknown as DateTime
  const result =
    checkDate(fields) ??
    checkTime(fields) ??
    checkInteger('offsetSeconds', fields.offsetSeconds, -MAX_OFFSET, MAX_OFFSET) ??
    flatMap(rulesOf(value), (rules) => atStatedOffset(rules, value, value.offsetSeconds, true))
  return result._tag === 'Left' ? result : undefined
}
