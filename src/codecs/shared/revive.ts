import { printOffset } from '../../data/characters/print.js'
import { checkBag, checkChoice, checkInteger, isBag, type Bag } from '../../data/checks.js'
import { invalidArgument, mustBe, timeZoneError } from '../../data/errors.js'
import { checkSeconds } from '../../data/records/duration.js'
import type { Endpoint } from '../../data/records/interval.js'
import { checkPeriod, PERIOD_FIELDS } from '../../data/records/period.js'
import { makeOffset, MAX_OFFSET, type Offset } from '../../data/records/zoned.js'
import { flatMap, map, right, type Result } from '../../data/result.js'
import * as DateTime from '../../DateTime.js'
import * as Duration from '../../Duration.js'
import * as Interval from '../../Interval.js'
import * as LocalDate from '../../LocalDate.js'
import * as LocalDateTime from '../../LocalDateTime.js'
import * as LocalTime from '../../LocalTime.js'
import * as PartialDateTime from '../../PartialDateTime.js'
import * as Period from '../../Period.js'
import * as TimeWindow from '../../TimeWindow.js'
import * as TimeZone from '../../TimeZone.js'

// Records that went through JSON or `structuredClone`, checked and frozen again.

export type Revive<A> = (value: unknown) => Result<A>

const reviving =
  <A extends { readonly _tag: string }>(
    tag: A['_tag'],
    names: readonly string[],
    build: (fields: A & Bag) => Result<A>,
  ): Revive<A> =>
  (value) => {
    if (value === undefined) return invalidArgument('record', `a ${tag} is missing`)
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

export const reviveDate = /* @__PURE__ */ reviving<LocalDate.LocalDate>(
  'LocalDate',
  DATE,
  LocalDate.of,
)

export const reviveTime = /* @__PURE__ */ reviving<LocalTime.LocalTime>(
  'LocalTime',
  TIME,
  LocalTime.of,
)

export const reviveDateTime = /* @__PURE__ */ reviving<LocalDateTime.LocalDateTime>(
  'LocalDateTime',
  WALL,
  LocalDateTime.of,
)

const offsetOf = (field: string, seconds: number): Result<Offset> =>
  checkInteger(field, seconds, -MAX_OFFSET, MAX_OFFSET) ?? right(makeOffset(seconds))

const inItsZone = (fixed: DateTime.DateTime, id: string): Result<DateTime.DateTime> =>
  flatMap(
    flatMap(TimeZone.of(id), (zone) => DateTime.inZone(zone)(fixed)),
    (value) =>
      value.offsetSeconds === fixed.offsetSeconds
        ? right(value)
        : timeZoneError(
            'mismatch',
            id,
            `is not at ${printOffset(fixed.offsetSeconds)} at ${DateTime.toIso(fixed)}`,
          ),
  )

export const reviveInstant = /* @__PURE__ */ reviving<DateTime.DateTime>(
  'DateTime',
  /* @__PURE__ */ WALL.concat('offsetSeconds', 'zone'),
  ({ offsetSeconds, zone, ...wall }) => {
    const fixed = flatMap(LocalDateTime.of(wall), (local) =>
      flatMap(offsetOf('offsetSeconds', offsetSeconds), (at) => LocalDateTime.atZone(at)(local)),
    )
    return zone === null ? fixed : flatMap(fixed, (value) => inItsZone(value, zone))
  },
)

export const reviveDuration = /* @__PURE__ */ reviving<Duration.Duration>(
  'Duration',
  ['seconds', 'nanoseconds'],
  (v) => checkSeconds(v) ?? Duration.of(v),
)

export const revivePeriod = /* @__PURE__ */ reviving<Period.Period>(
  'Period',
  PERIOD_FIELDS,
  (v) => checkPeriod(v) ?? Period.of(v),
)

export const reviveOffset = /* @__PURE__ */ reviving<Offset>('Offset', ['totalSeconds'], (v) =>
  offsetOf('totalSeconds', v.totalSeconds),
)

export const reviveZone = /* @__PURE__ */ reviving<TimeZone.TimeZone>('TimeZone', ['id'], (v) =>
  TimeZone.of(v.id),
)

export const revivePartial = /* @__PURE__ */ reviving<PartialDateTime.PartialDateTime>(
  'PartialDateTime',
  ['values', 'chronology'],
  (v) => PartialDateTime.of(v.values, { chronology: v.chronology }),
)

const reviveEnd: Revive<Endpoint> = (value) => {
  const tag = isBag(value) ? value._tag : undefined
  return tag === 'DateTime'
    ? reviveInstant(value)
    : tag === 'LocalDateTime'
      ? reviveDateTime(value)
      : reviveDate(value)
}

export const reviveInterval = /* @__PURE__ */ reviving<Interval.Interval>(
  'Interval',
  ['start', 'end'],
  (v) =>
    flatMap(reviveEnd(v.start), (start) =>
      flatMap(reviveEnd(v.end), (end) => Interval.of(start, end)),
    ),
)

export const reviveWindow = /* @__PURE__ */ reviving<TimeWindow.TimeWindow>(
  'TimeWindow',
  ['start', 'end', 'allDay'],
  (v) =>
    flatMap(
      checkChoice('allDay', v.allDay, [false, true]) ??
        flatMap(reviveTime(v.start), (start) =>
          map(reviveTime(v.end), (end) => TimeWindow.of(start, end)),
        ),
      (window) => {
        if (!v.allDay) return right(window)
        return TimeWindow.is({ ...window, allDay: true })
          ? right(TimeWindow.allDay)
          : invalidArgument('allDay', 'an all-day window starts and ends at midnight')
      },
    ),
)
