import { checkBag, checkChoice, checkInteger, isBag, type Bag } from '../data/checks.js'
import { checkSeconds, duration, type Duration } from '../data/duration.js'
import { invalidArgument, mustBe } from '../data/errors.js'
import type { Endpoint, Interval, TimeWindow } from '../data/interval.js'
import {
  checkDate,
  checkTime,
  dateOf,
  dateTimeOf,
  localTime,
  type LocalDate,
  type LocalDateTime,
  type LocalTime,
} from '../data/local.js'
import type { PartialDateTime } from '../data/partial.js'
import { checkPeriod, period, PERIOD_FIELDS, type Period } from '../data/period.js'
import { flatMap, map, right, type Result } from '../data/result.js'
import {
  dateTime,
  MAX_OFFSET,
  offset,
  type DateTime,
  type Offset,
  type TimeZone,
} from '../data/zoned.js'
import * as intervals from './interval.js'
import * as partials from './partial-date-time.js'
import * as windows from './time-window.js'
import * as zones from './time-zone.js'
import { checkDateTime } from './zone/check.js'

// Records that went through JSON or `structuredClone`, checked and frozen again.

export type Revive<A> = (value: unknown) => Result<A>

const reviving =
  <A extends { readonly _tag: string }>(
    tag: A['_tag'],
    names: readonly string[],
    build: (fields: A & Bag) => Result<A>,
  ): Revive<A> =>
  (value) => {
    if (!isBag(value)) return mustBe('record', `a ${tag} record`, value)
    const missing = names.find((name) => value[name] === undefined)
    return (
      checkChoice('_tag', value._tag, [tag]) ??
      checkBag(`a ${tag}`, value, Object.fromEntries(names.map((name) => [name, true]))) ??
      (missing
        ? invalidArgument(missing, `a ${tag} needs its ${missing}`)
        : build(value as A & Bag))
    )
  }

const DATE = ['year', 'month', 'day']
const TIME = ['hour', 'minute', 'second', 'nanosecond']
const WALL = /* @__PURE__ */ DATE.concat(TIME)

export const reviveDate = /* @__PURE__ */ reviving<LocalDate>(
  'LocalDate',
  DATE,
  (v) => checkDate(v) ?? right(dateOf(v)),
)

export const reviveTime = /* @__PURE__ */ reviving<LocalTime>(
  'LocalTime',
  TIME,
  (v) => checkTime(v) ?? right(localTime(v)),
)

export const reviveDateTime = /* @__PURE__ */ reviving<LocalDateTime>(
  'LocalDateTime',
  WALL,
  (v) => checkDate(v) ?? checkTime(v) ?? right(dateTimeOf(v, v)),
)

export const reviveInstant = /* @__PURE__ */ reviving<DateTime>(
  'DateTime',
  /* @__PURE__ */ WALL.concat('offsetSeconds', 'zone'),
  (v) => checkDateTime(v) ?? right(dateTime(v, v, v.offsetSeconds, v.zone)),
)

export const reviveDuration = /* @__PURE__ */ reviving<Duration>(
  'Duration',
  ['seconds', 'nanoseconds'],
  (v) => checkSeconds(v) ?? right(duration(v.seconds, v.nanoseconds)),
)

export const revivePeriod = /* @__PURE__ */ reviving<Period>(
  'Period',
  PERIOD_FIELDS,
  (v) => checkPeriod(v) ?? right(period(v)),
)

export const reviveOffset = /* @__PURE__ */ reviving<Offset>(
  'Offset',
  ['totalSeconds'],
  (v) =>
    checkInteger('totalSeconds', v.totalSeconds, -MAX_OFFSET, MAX_OFFSET) ??
    right(offset(v.totalSeconds)),
)

export const reviveZone = /* @__PURE__ */ reviving<TimeZone>('TimeZone', ['id'], (v) =>
  zones.of(v.id),
)

export const revivePartial = /* @__PURE__ */ reviving<PartialDateTime>(
  'PartialDateTime',
  ['values', 'chronology'],
  (v) => partials.of(v.values, { chronology: v.chronology }),
)

const reviveEnd: Revive<Endpoint> = (value) => {
  const tag = isBag(value) ? value._tag : undefined
  return tag === 'DateTime'
    ? reviveInstant(value)
    : tag === 'LocalDateTime'
      ? reviveDateTime(value)
      : reviveDate(value)
}

export const reviveInterval = /* @__PURE__ */ reviving<Interval>(
  'Interval',
  ['start', 'end'],
  (v) =>
    flatMap(reviveEnd(v.start), (start) =>
      flatMap(reviveEnd(v.end), (end) => intervals.of(start, end)),
    ),
)

export const reviveWindow = /* @__PURE__ */ reviving<TimeWindow>(
  'TimeWindow',
  ['start', 'end', 'allDay'],
  (v) =>
    flatMap(
      checkChoice('allDay', v.allDay, [false, true]) ??
        flatMap(reviveTime(v.start), (start) =>
          map(reviveTime(v.end), (end) => windows.of(start, end)),
        ),
      (window) => {
        if (!v.allDay) return right(window)
        return windows.is({ ...window, allDay: true })
          ? right(windows.allDay)
          : invalidArgument('allDay', 'an all-day window starts and ends at midnight')
      },
    ),
)
