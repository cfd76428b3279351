import { makeLocalDateTime, makeLocalTime, type LocalTime } from '../../data/records/local.js'
import type { Zone } from '../../data/records/zoned.js'
import { flatMap, map, prepared, type Result } from '../../data/result.js'
import { readZone } from './lookup.js'
import { atNativeDate, fromDateAs, localToDate, nativeDateOf, nowAs } from './native.js'
import { atWall } from './resolve.js'

/** The time of day in a zone, as an `IOEither`. */
export const now = /* @__PURE__ */ nowAs<LocalTime>(makeLocalTime)

/** The time of day that a `Date` shows in a zone. */
export const fromDate = /* @__PURE__ */ fromDateAs<LocalTime>(makeLocalTime)

/** A `Date` at this time on 1970-01-01 in a zone, cut to the millisecond. */
export const toDate: (zone: Zone) => (time: LocalTime) => Result<Date> = localToDate

/** A new `Date` at this time, on the day that `date` falls on in a zone. */
export const applyTo = (date: Date, zone: Zone): ((time: LocalTime) => Result<Date>) =>
  prepared(
    flatMap(readZone(zone), (rules) => map(atNativeDate(rules, date), (day) => ({ rules, day }))),
    ({ rules, day }, time: LocalTime) =>
      map(atWall(rules, makeLocalDateTime(day, time)), nativeDateOf),
  )
