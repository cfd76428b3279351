import * as civil from 'civil-ts'
import * as C from 'civil-ts/codecs'
import fc from 'fast-check'
import * as t from 'io-ts'
import { expect, test } from 'vitest'
import { patternSource, picker, RECORDS, TEXTS, typedText } from '../../scripts/compat/inputs.js'
import { mutated } from '../support/fuzzing.js'
import { isEndpoint, READERS } from '../support/readers.js'
import { EVERY } from '../support/schemas.js'
import { bad, ok } from '../support/values.js'

const { DateTime, LocalDate, Pattern } = civil
const pick = picker(1)

const TYPES = ['localDate', 'localTime', 'localDateTime', 'dateTime']
const CODECS = [
  ...EVERY.map(([codec]) => codec).filter(({ name }) => !name.startsWith('within')),
  ...TYPES.map((type) => C[`${type}FromLoose`]()),
  ...TYPES.flatMap((type) =>
    Array.from(
      { length: 6 },
      () => C[`${type}FromPattern`](Pattern.php(patternSource(pick, 'php'))).right ?? [],
    ).flat(),
  ),
  ...[C.interval, C.intervalFromSQL].map((make) => make(C.DateTimeFromRFC3339)),
  ...[LocalDate.is, DateTime.is].flatMap((is) => [
    C.recurrenceFromICal(is),
    C.recurrenceFromRecord(is),
  ]),
  ok(C.dateTimeFromISOString({ overlap: 'reject' })),
  t.type({ at: t.array(C.DateTimeFromRFC3339) }),
  t.array(t.partial({ series: C.recurrenceFromICal(isEndpoint) })),
]

const texts = fc.oneof(...READERS.map((reader) => reader.texts))
const INPUTS = [
  ...TEXTS,
  ...Array.from({ length: 200 }, () => typedText(pick)),
  ...fc.sample(fc.oneof(texts, mutated(texts)), 700).filter((text) => `${text}`.length < 400),
  ...[
    '2024-10-27T02:30[Europe/Paris]',
    '25:00:00',
    '03/04/2024',
    '5 March 2024 10:00 CET',
    'PH off [UTC]',
  ],
  ...['DTSTART;TZID=Custom:20240101T090000', 'DTSTART:20240101T090000Z\nEXDATE:20240101T090000'],
  ...Object.values(RECORDS).flatMap(([first]) => [
    first,
    { ...first, offsetSeconds: 1, zone: 'UTC' },
  ]),
  ...[undefined, null, 7, [], {}, { at: 1 }, { start: null, end: null }],
]

// These are also fields, which a client may have to correct.
const FIELDS = ['allDay', 'weekYear', 'dayOfWeek', 'dayOfYear']
const names = [civil, C, ...Object.values(civil)]
  .flatMap(Object.keys)
  .filter((name) => !FIELDS.includes(name))
const OURS = new RegExp(
  `\\b(${names.filter((name) => /^[A-Z][a-z]|[a-z][A-Z]/.test(name)).join('|')})\\b|: set \\w+`,
)

test.each(CODECS.map((codec) => [codec.name, codec]))(
  'no message of %s names a function, an option or a type of ours',
  (name, codec) => {
    const problems = INPUTS.flatMap((input) => {
      const { left = [] } = codec.decode(input)
      const messages = [
        ...C.report(left).flatMap(({ message, error }) => [message, error?.message]),
        ...left.map(({ message }) => message),
      ]
      // A client sees the tags of what it sends, and those that a codec of records wants.
      const tags = name.includes('Record') ? Object.keys(RECORDS) : [input?._tag]
      return messages.filter((message = '') =>
        OURS.test(
          message.replace(/"(?:[^"]|"(?! as |:|$))*"|\w+/g, (word) =>
            word[0] === '"' || tags.includes(word) ? '' : word,
          ),
        ),
      )
    })
    expect([...new Set(problems)].slice(0, 3)).toEqual([])
  },
)

test('a codec says what text it wants, and the reader keeps its advice', () => {
  const text = '2024-02-29T12:00:00'
  expect(C.report(bad(C.DateTimeFromRFC3339.decode(text)))[0].message).toMatch(
    /it has no offset: add an offset/,
  )
  expect(bad(DateTime.fromRfc3339(text)).message).toMatch(/use LocalDateTime.fromRfc3339$/)
})

test('a Date in the place of text is called a Date', () => {
  const ofText = CODECS.filter(
    (codec) => codec !== C.DateTimeFromDate && !/Record|^Interval</.test(codec.name),
  )
  const messages = ofText.flatMap((codec) =>
    C.report(codec.decode(new Date(0)).left ?? []).filter(({ path }) => path.length === 0),
  )
  expect(messages.length).toBeGreaterThan(50)
  expect(
    messages.map(({ message }) => message).filter((message) => !message.includes('a Date')),
  ).toEqual([])
})
