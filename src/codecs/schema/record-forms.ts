import * as t from 'io-ts'
import { CALENDARS } from '../../data/calendar/calendars.js'
import { FIELD_NAMES, FIELDS, type FieldName } from '../../data/calendar/fields.js'
import { WEEKDAYS } from '../../data/calendar/weeks.js'
import { MAX_SAFE } from '../../data/checks.js'
import { keysOf } from '../../data/keys.js'
import { DURATION } from '../../data/records/duration.js'
import {
  EASTERS,
  FIRST_RULE_YEAR,
  LAST_RULE_YEAR,
  MAX_MOVE,
  MAX_PLUS_DAYS,
  OBSERVANCES,
} from '../../data/records/holiday-rule.js'
import { PERIOD_FIELDS } from '../../data/records/period.js'
import { FREQUENCIES } from '../../data/records/recurrence.js'
import { MAX_OFFSET } from '../../data/records/zone.js'
import { LIST_BOUNDS, RULE_LISTS, SKIPS } from '../../ops/recurrence/rule.js'
import { described } from '../shared/description.js'

// Each record as a plain io-ts codec, which `toJsonSchema` can see into.

const between = (minimum: number, maximum: number): t.Mixed =>
  described(
    t.refinement(t.Int, () => true),
    { adds: { minimum, maximum } },
  )

const fieldsOf = (names: readonly FieldName[]): t.Props =>
  Object.fromEntries(
    names.map((name) => [
      name,
      between(FIELDS[name].min, name === 'month' ? 12 : FIELDS[name].max),
    ]),
  )

const ruleOver = (end: t.Mixed): t.Mixed => {
  const weekday = between(1, 7)
  const lists = RULE_LISTS.map((key): [string, t.Mixed] => [
    key,
    t.array(between(...LIST_BOUNDS[key])),
  ])
  return t.intersection([
    t.type({ frequency: t.keyof(keysOf(FREQUENCIES)) }),
    t.partial({
      interval: between(1, MAX_SAFE),
      count: between(1, MAX_SAFE),
      until: end,
      weekStart: weekday,
      skip: t.keyof(keysOf(SKIPS)),
      ...Object.fromEntries(lists),
      byDayOfWeek: t.array(
        t.union([weekday, t.type({ n: between(...LIST_BOUNDS.byWeek), dayOfWeek: weekday })]),
      ),
    }),
  ])
}

const holidayRule = (): t.Mixed => {
  const year = between(FIRST_RULE_YEAR, LAST_RULE_YEAR)
  const fields = {
    easter: t.keyof(keysOf(EASTERS)),
    month: between(1, 12),
    day: between(1, 31),
    n: between(-5, 5),
    dayOfWeek: between(1, 7),
    plusDays: between(-MAX_PLUS_DAYS, MAX_PLUS_DAYS),
    moves: described(
      t.partial(
        Object.fromEntries(
          WEEKDAYS.map((day) => [day, t.union([between(-MAX_MOVE, MAX_MOVE), t.null])]),
        ),
      ),
      { adds: { additionalProperties: false } },
    ),
    firstYear: year,
    lastYear: year,
    observed: t.keyof(keysOf(OBSERVANCES)),
  }
  return described(t.partial(fields), { adds: { additionalProperties: false } })
}

const describeRecords = () => {
  const tagged = (tag: string, props: t.Props, optional: t.Props = {}): t.Mixed => {
    const absent = Object.entries(optional).map(
      ([name, codec]) => [name, t.union([codec, t.undefined])] as const,
    )
    return described(t.type({ _tag: t.literal(tag), ...props, ...Object.fromEntries(absent) }), {
      adds: { additionalProperties: false },
    })
  }
  const date = fieldsOf(['year', 'month', 'day'])
  const time = fieldsOf(['hour', 'minute', 'second', 'nanosecond'])
  const offset = between(-MAX_OFFSET, MAX_OFFSET)
  const LocalDate = tagged('LocalDate', date)
  const LocalTime = tagged('LocalTime', time)
  const LocalDateTime = tagged('LocalDateTime', { ...date, ...time })
  const DateTime = tagged('DateTime', {
    ...date,
    ...time,
    offsetSeconds: offset,
    zone: t.union([t.string, t.null]),
  })
  const end = t.union([LocalDate, LocalDateTime, DateTime])
  const TimeWindow = tagged('TimeWindow', { start: LocalTime, end: LocalTime, allDay: t.boolean })
  const windows = t.array(TimeWindow)
  const counts = (names: readonly string[]): t.Props =>
    Object.fromEntries(names.map((name) => [name, t.Int]))
  const week = t.partial(Object.fromEntries(WEEKDAYS.map((day) => [day, windows])))
  const monthDay = t.type({ month: between(1, 12), day: between(1, 31) })
  const BusinessDays = tagged(
    'BusinessDays',
    { weekend: t.array(between(1, 7)), holidays: t.array(LocalDate) },
    { rules: t.array(holidayRule()), workdays: t.array(LocalDate) },
  )
  return {
    LocalDate,
    LocalTime,
    LocalDateTime,
    DateTime,
    Duration: tagged('Duration', counts(DURATION.fields)),
    Period: tagged('Period', counts(PERIOD_FIELDS)),
    Offset: tagged('Offset', { totalSeconds: offset }),
    TimeZone: tagged('TimeZone', { id: t.string }),
    PartialDateTime: tagged('PartialDateTime', {
      values: described(t.partial(counts(FIELD_NAMES)), { adds: { additionalProperties: false } }),
      chronology: t.keyof(CALENDARS),
    }),
    Interval: tagged('Interval', { start: end, end }),
    TimeWindow,
    Recurrence: tagged('Recurrence', {
      start: end,
      rule: ruleOver(end),
      include: t.array(end),
      exclude: t.array(end),
      gap: t.keyof({ later: null, skip: null }),
    }),
    BusinessHours: tagged(
      'BusinessHours',
      {
        zone: t.string,
        week,
        holidays: t.array(LocalDate),
        exceptions: t.array(t.type({ date: LocalDate, windows })),
      },
      {
        calendar: BusinessDays,
        onHolidays: week,
        seasons: t.array(
          t.intersection([
            t.type({ from: monthDay, to: monthDay, week }),
            t.partial({ onHolidays: week }),
          ]),
        ),
      },
    ),
    BusinessDays,
  }
}

export const RECORD_FORMS = /* @__PURE__ */ describeRecords()
