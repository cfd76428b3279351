import * as civil from 'civil-ts'
import * as C from 'civil-ts/codecs'
import { expect, test } from 'vitest'
import { picker, typedText } from '../../scripts/compat/inputs.js'
import { TYPED } from '../support/readers.js'
import { bad, instant, ok, shown } from '../support/values.js'

const { DateTime, Duration, Interval, LocalDate, LocalDateTime, PartialDateTime } = civil
const pick = picker(31)
const TEXTS = [
  ...new Set([...TYPED, 'noon', '5 pm', ...Array.from({ length: 1500 }, () => typedText(pick))]),
]
const AMOUNTS = [
  '1h30m',
  '1.5 hours',
  '2 days, 1:30:30',
  '3 04:05:06',
  '1-04:18:35',
  'PT11M',
  '0:45:00',
]

const readable = (read, texts) => texts.filter((text) => read(text)._tag === 'Right')

test.each([
  ['LocalDate', { order: 'dmy' }],
  ['LocalTime', {}],
  ['LocalDateTime', { order: 'ymd' }],
  ['LocalDateTime', {}],
  ['DateTime', { zone: 'Asia/Tokyo', order: 'dmy' }],
])('%s.parseLoose with %j ignores no added sign or number', (type, options) => {
  const read = civil[type].parseLoose(options)
  const texts = readable(read, TEXTS)
  expect(texts.length).toBeGreaterThan(5)
  const wrong = texts.flatMap((text) => {
    const signed = ['-', '+', '−', '- '].flatMap((sign) => [
      sign + text,
      text + sign,
      `${text} ${sign}`,
    ])
    const counted = [' 7', ' 45', ' 123', '-7', '_2', ', 7', ' (2)']
      .map((tail) => text + tail)
      .filter((each) => !each.endsWith('UTC-7'))
    return readable(read, [...signed, ...counted]).map((each) => `${each} is ${shown(read(each))}`)
  })
  expect(wrong).toEqual([])
})

test('an added offset is the offset', () => {
  const read = DateTime.parseLoose({ zone: 'Asia/Tokyo' })
  const offsets = { '+01': 3600, ' +5:45': 20_700, '-05:00': -18_000, ' -0330': -12_600 }
  const found = readable(LocalDateTime.parseLoose(), TEXTS)
    .filter((text) => LocalDate.parseLoose()(text).left)
    .flatMap((text) =>
      Object.entries(offsets)
        .filter(([tail]) => read(text + tail).right)
        .map(([tail, seconds]) => [text + tail, ok(read(text + tail)).offsetSeconds === seconds]),
    )
  expect(found.length).toBeGreaterThan(100)
  expect(found.filter(([, isRight]) => !isRight)).toEqual([])
})

test.each(AMOUNTS)('a sign or a number added to %j negates it, or is refused', (text) => {
  const read = Duration.parseLoose()
  const opposite = text.includes(',')
    ? ok(Duration.of({ days: -2, minutes: 90, seconds: 30 }))
    : Duration.negate(ok(read(text)))
  expect(read(`-${text}`).right ?? opposite).toEqual(opposite)
  expect(
    readable(
      read,
      ['-', ' -', '+', ' 7', ', 7'].map((tail) => text + tail),
    ),
  ).toEqual([])
})

test.each([
  ['2026W07', '2026-W07'],
  ['2026W073', '2026-W07-3'],
  ['20260217', '2026-02-17'],
  ['2026048', '2026-048'],
  ['--0229', '--02-29'],
  ['T1020', '10:20'],
])('the basic form %s is %s', (basic, extended) =>
  expect(shown(PartialDateTime.fromIso(basic))).toBe(extended),
)

test('a range may leave out its seconds', () => {
  expect(
    [
      Interval.fromSql(LocalDateTime.fromSql)('[2024-05-06 14:00,2024-05-06 15:00)'),
      Interval.fromSql(DateTime.fromSql)('[2024-05-06 14:00+02, 2024-05-06 15:00:30+02)'),
    ].map(shown),
  ).toEqual([
    '2024-05-06T14:00:00/2024-05-06T15:00:00',
    '2024-05-06T14:00:00+02:00/2024-05-06T15:00:30+02:00',
  ])
})

test('a missing or mistyped key is no open end', () => {
  const codec = C.intervalFromEnds(C.LocalDateFromISOString, { open: LocalDate.Bounded })
  const day = '2024-01-01'
  const inputs = [
    { start: day },
    { start: day, ned: day },
    { start: day, end: undefined },
    { end: day },
    {},
    { from: day, to: day },
  ]
  expect(
    inputs.map((input) =>
      C.report(bad(codec.decode(input)))
        .map(({ path }) => path)
        .join(),
    ),
  ).toEqual(['end', 'end', 'end', 'start', 'start,end', 'start,end'])
  expect(Interval.hasEnd(ok(codec.decode({ id: 1, start: day, end: null })))).toBe(false)
})

test('with words, and days as the smallest unit, days are those of the calendar', () => {
  const say = DateTime.toRelativeString(instant('2024-03-01T12:00Z'), 'en', {
    units: ['days'],
    numeric: 'auto',
  })
  expect(
    ['03-01T23', '03-02T09', '03-03T09', '03-03T13', '02-28T13'].map((at) =>
      ok(say(instant(`2024-${at}:00Z`))),
    ),
  ).toEqual(['today', 'tomorrow', 'in 2 days', 'in 2 days', '2 days ago'])
})
