import { makeInterval, type Interval } from '../../data/records/interval.js'
import { dayNumber, makeLocalDate, type LocalDate } from '../../data/records/local.js'
import type { DateTime, Zone } from '../../data/records/zoned.js'
import { flatMap, map, prepared, type Result } from '../../data/result.js'
import { wallAt } from '../shared/wall.js'
import { readZone } from './lookup.js'
import { fromDateAs, localToDate, nowAs } from './native.js'
import { atWall } from './resolve.js'
import type { Rules } from './rules.js'

const dayStart = (rules: Rules, epochDay: number): Result<DateTime> =>
  atWall(rules, wallAt(epochDay, 0), 'first')

/**
 * The first moment of the date in a zone, which is not always midnight.
 *
 * @example
 * pipe(LocalDate.literal('2017-10-15'), LocalDate.atStartOfDay('America/Sao_Paulo'), E.map(DateTime.toRfc3339))
 * // => E.right('2017-10-15T01:00:00-02:00')
 */
export const atStartOfDay = (zone: Zone) =>
  prepared(readZone(zone), (rules, date: LocalDate) => dayStart(rules, dayNumber(date)))

/** From the start of the date in a zone to the start of the next: 23 or 25 hours on some days. */
export const toInterval = (zone: Zone): ((date: LocalDate) => Result<Interval<DateTime>>) =>
  prepared(readZone(zone), (rules, date: LocalDate) =>
    flatMap(dayStart(rules, dayNumber(date)), (start) =>
      map(dayStart(rules, dayNumber(date) + 1), (end) => makeInterval(start, end)),
    ),
  )

/** Today in a zone, as an `IOEither`. */
export const now = /* @__PURE__ */ nowAs<LocalDate>(makeLocalDate)

/** The date that a `Date` falls on in a zone. */
export const fromDate = /* @__PURE__ */ fromDateAs<LocalDate>(makeLocalDate)

/** A `Date` at the date's midnight in a zone. */
export const toDate: (zone: Zone) => (date: LocalDate) => Result<Date> = localToDate
