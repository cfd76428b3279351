import {
  epochSeconds,
  makeDateTime,
  wallOfSeconds,
  type DateTime,
} from '../../data/records/date-time.js'
import { orThrow } from '../../data/result.js'
import { rulesOf } from './lookup.js'

/** An instant as the zone or the offset of `like` shows it. */
export const seenIn = (like: DateTime, value: DateTime): DateTime => {
  if (
    value.zone === like.zone &&
    (like.zone !== null || value.offsetSeconds === like.offsetSeconds)
  )
    return value
  const seconds = epochSeconds(value)
  const offset = orThrow(rulesOf(like)).offsetAt(seconds)
  return makeDateTime(wallOfSeconds(seconds + offset, value.nanosecond), offset, like.zone)
}
