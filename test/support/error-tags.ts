import * as civil from 'civil-ts'
import * as codecs from 'civil-ts/codecs'
import { apply, callFor, drawFor } from '../../scripts/compat/arguments.js'
import { NUMBERS, picker, TEXTS, ZONES } from '../../scripts/compat/inputs.js'
import { checker } from '../../scripts/public-api.js'
import { ok } from './values.js'

const { BusinessHours, DateTime, Duration, Interval, LocalDate, LocalDateTime } = civil
const { PartialDateTime, Pattern, Period, Recurrence } = civil
const LIBRARY = { ...civil, codecs }
const MOST = Number.MAX_SAFE_INTEGER

const zoned = (text) => ok(DateTime.fromIso(text))
const walls = ['2024-03-31T02:30', '2024-10-27T02:30', '2024-03-30T02:30', '2024-01-31T02:30']
const ends = {
  LocalDate: [LocalDate.min, LocalDate.max, LocalDate.literal('2024-01-31')],
  LocalDateTime: [LocalDateTime.min, LocalDateTime.max, ...walls.map(LocalDateTime.literal)],
  DateTime: [
    DateTime.min,
    DateTime.max,
    ok(DateTime.inZone('+05:45')(DateTime.min)),
    ...walls.slice(2).map((wall) => zoned(`${wall}[Europe/Paris]`)),
    zoned('2024-03-31T12:00[Europe/Paris]'),
    LocalDateTime.atOffset(civil.Offset.zero)(LocalDateTime.max),
  ],
}

/** Values that the types allow, but that a function is likely to refuse. */
const HARD_RECORDS = {
  ...ends,
  LocalTime: [civil.LocalTime.max],
  Duration: [Duration.min, Duration.max, Duration.zero],
  Period: [
    { years: MOST, months: MOST },
    { days: MOST, hours: MOST },
    { hours: MOST, minutes: MOST },
  ].map((fields) => ok(Period.of(fields))),
  PartialDateTime: [
    ...['--02-29', 'T02:30', '+999999', '---31'].map((text) => ok(PartialDateTime.fromIso(text))),
    ok(PartialDateTime.of({ month: 13 }, { chronology: 'coptic' })),
  ],
  Interval: Object.values(ends)
    .flatMap(([min, max, other]) => [ok(Interval.of(min, max)), Interval.from(other)])
    .concat([
      ok(Interval.fromIso(LocalDate.fromIso)('+999990-01-01/P1D')),
      ok(Interval.fromIso(LocalDateTime.fromIso)('+999990-01-01/P1D')),
    ]),
  BusinessHours: [ok(BusinessHours.fromList('24/7 [UTC]'))],
  Recurrence: [
    ok(Recurrence.of(LocalDateTime.literal('2024-03-31T02:30:00.5'), { frequency: 'daily' })),
  ],
}
const HARD_TEXTS = [
  '',
  '+275761-01-01T00:00Z',
  '+999999-12-31T24:00',
  '+999999-01-01',
  '2024-01-01T00:00Z[Mars/Olympus]',
  '2024-01-01T00:00[Mars/Olympus]/P1D',
  '2024-03-31 02:30 Europe/Paris',
  '2024-01-01T00:00+00:00[+99:00]',
  '+999999-01-01/P9Y',
  '2024-02-01/2024-01-01',
  'P99999999999999999Y',
  'P9999999999999999W',
  '99999999999999999h',
  '99999999999999999',
  '99999999999999999:00:00',
  'Mo 09:00-10:00 [Mars/Olympus]',
  'DTSTART;TZID=Mars/Olympus:20240101T000000',
]
const HARD = new Map([
  [NUMBERS, [MOST, -MOST, 1e9, 1e15, 999_999, -999_999, 13, 53, 366, NaN]],
  [ZONES, ['+99:00', 'Europe/Paris', 'Mars/Olympus']],
  [TEXTS, HARD_TEXTS],
])

const hardLike = (items) =>
  HARD.get(items) ??
  (items[0] === 'en-GB' ? ['no such locale', 'zz'] : HARD_RECORDS[items[0]?._tag])

/** The `_tag` of each error that generated calls of an export give. The calls fit its types. */
export const errorTagsOf = ({ module, name, type }, runs) => {
  const plain = picker(20_240_229)
  const pick = (items) => plain(plain([0, 1, 2]) === 0 ? (hardLike(items) ?? items) : items)
  const oddPattern = () => Pattern.joda(plain(['yyyy-QQ', 'U', 'HH:mm']))
  const tags = new Set()
  for (let run = 0; run < runs; run++) {
    const draw = drawFor(checker, pick, LIBRARY, name)
    const pattern = run % 8 === 0 ? oddPattern : draw.pattern
    const text = run % 8 === 1 ? () => plain(HARD_TEXTS) : draw.text
    const call = callFor({ ...draw, pattern, text }, type)
    const { left } = apply(LIBRARY[module][name], LIBRARY, call)
    if (left) tags.add(left._tag)
  }
  return tags
}
