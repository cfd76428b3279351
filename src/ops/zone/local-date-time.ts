import { checkOptions } from '../../data/checks.js'
import { makeLocalDateTime, type LocalDateTime } from '../../data/records/local.js'
import { makeDateTime, type DateTime, type Offset, type Zone } from '../../data/records/zoned.js'
import type { Result } from '../../data/result.js'
import { readZone } from './lookup.js'
import { fromDateAs, localToDate, nowAs } from './native.js'
import { atWall, namingOption, ZONE_OPTIONS, type ZoneOptions } from './resolve.js'

/**
 * The instant at which a zone shows this date and time. By default a skipped time is refused and a
 * repeated one is the earlier of the two.
 *
 * @example
 * pipe(LocalDateTime.literal('2023-02-17T17:30'), LocalDateTime.atZone('Europe/Paris'), E.map(DateTime.toIso))
 * // => E.right('2023-02-17T17:30:00+01:00[Europe/Paris]')
 */
export const atZone = (zone: Zone, options?: ZoneOptions) => {
  const rules = checkOptions(options, ZONE_OPTIONS) ?? readZone(zone)
  const { gap = 'reject', overlap } = options ?? {}
  return (value: LocalDateTime): Result<DateTime> =>
    rules._tag === 'Left' ? rules : namingOption(atWall(rules.right, value, gap, overlap))
}

/**
 * The same date and time at a fixed offset. It does not check the range of `DateTime`, which ends
 * about 270,000 years from now: `atZone(offset)` does.
 */
export const atOffset =
  (offset: Offset) =>
  (value: LocalDateTime): DateTime =>
    makeDateTime(value, value, offset.totalSeconds, null)

const local = (value: DateTime): LocalDateTime => makeLocalDateTime(value, value)

/** The date and time in a zone, as an `IOEither`. */
export const now = /* @__PURE__ */ nowAs(local)

/** The date and time that a `Date` shows in a zone. */
export const fromDate = /* @__PURE__ */ fromDateAs(local)

/** A `Date`, cut to the millisecond. As in `Date`, a gap resolves later and an overlap earlier. */
export const toDate: (zone: Zone) => (value: LocalDateTime) => Result<Date> = localToDate
