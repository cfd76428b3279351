import { DateTime, LocalDate, LocalDateTime, LocalTime, Pattern } from 'civil-ts'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import { describe, expect } from 'vitest'
import { mutated } from '../support/fuzzing.js'
import { law, ok } from '../support/values.js'

const { php, joda } = Pattern
const pad = (number, width) => `${number}`.padStart(width, '0')

const LOSSLESS = [
  [
    LocalDate,
    arbitrary.localDate(),
    [
      [joda, 'EEEE d MMMM yyyy'],
      [joda, 'EEE, dd MMM YYYY G'],
      [joda, 'MMMM y, DDD, d'],
      [joda, "xxxx-'W'ww-e"],
      [joda, 'y/D'],
      [php, 'l jS F X'],
      [php, 'D, d M x'],
      [php, 'o-W-w'],
      [php, 'Y z'],
    ],
  ],
  [
    LocalDate,
    arbitrary.localDate({ min: '1970-01-01', max: '2068-12-31' }),
    [
      [joda, 'yyMMdd'],
      [joda, 'CCyyDDD'],
      [joda, 'xx ww EEE'],
      [php, 'd.m.y'],
      [php, 'Ymd'],
    ],
  ],
  [
    LocalTime,
    arbitrary.localTime(),
    [
      [joda, 'h:mm:ss.SSSSSSSSS a'],
      [joda, 'a KK:m:s,SSSSSSSSSSSS'],
      [joda, 'kkmmssSSSSSSSSS'],
    ],
  ],
  [
    LocalDateTime,
    arbitrary
      .localDateTime({ min: '0000-01-01', max: '9999-12-31' })
      .map((value) => ok(LocalDateTime.startOf('second')(value))),
    [
      [joda, 'yyyyMMddHHmmss'],
      [php, 'j M Y, g:i:s a'],
    ],
  ],
  [
    DateTime,
    arbitrary.dateTime().filter((value) => value.offsetSeconds % 60 === 0 && value.zone),
    [[joda, 'd MMM y H:m:s.SSSSSSSSS ZZ ZZZ']],
  ],
]

describe.each([undefined, 'fr', 'de', 'ru', 'tr', 'ja', 'fa', 'th'])(
  'in the locale %s',
  (locale) => {
    for (const [Type, values, sources] of LOSSLESS)
      law(
        `parse undoes format: ${sources.map(([, source]) => source).join(' | ')}`,
        values,
        (value) => {
          for (const [make, source] of sources) {
            const pattern = make(source, { locale })
            const text = ok(Type.format(pattern)(value))
            expect(ok(Type.parse(pattern)(text))).toEqual(value)
            if (Type !== DateTime)
              expect(ok(Type.parse(pattern)(text.toLocaleUpperCase(locale ?? 'en')))).toEqual(value)
          }
        },
      )
  },
)

describe('parseLoose', () => {
  const dates = arbitrary.localDate({ min: '0001-01-01', max: '9999-12-31' })
  const orders = fc.constantFrom('dmy', 'mdy', 'ymd')
  const spelled = (value, order, separator, width, year = pad(value.year, 4)) =>
    [...order]
      .map((part) => ({ y: year, m: pad(value.month, width), d: pad(value.day, width) })[part])
      .join(separator)

  law(
    'gives that date or a Left, never another date',
    dates,
    orders,
    fc.constantFrom('/', '-', '.', ' ', '', ', ', '_'),
    fc.constantFrom(1, 2),
    fc.boolean(),
    (value, order, separator, width, short) => {
      const firstYear = Math.max(0, value.year - 50)
      // Six digits run together are no date, and fewer than eight could be any.
      const text = spelled(
        value,
        order,
        separator,
        width,
        short ? pad(value.year % 100, 2) : undefined,
      )
      for (const given of [undefined, order])
        expect([value, undefined]).toContainEqual(
          LocalDate.parseLoose({ order: given, firstYear })(text).right,
        )
    },
  )

  law(
    'gives that date when it is told the order',
    dates,
    orders,
    fc.constantFrom('/', '-', '.', ' '),
    fc.constantFrom(1, 2),
    (value, order, separator, width) => {
      expect(ok(LocalDate.parseLoose({ order })(spelled(value, order, separator, width)))).toEqual(
        value,
      )
    },
  )

  law(
    'reads what Intl writes with the name of the month',
    arbitrary.localDate({ min: '1000-01-01', max: '9999-12-31' }),
    fc.constantFrom('en-US', 'en-GB', 'fr', 'de', 'es', 'pt', 'it', 'ru', 'tr', 'ja', 'ko', 'zh'),
    fc.constantFrom('full', 'long'),
    (value, locale, dateStyle) => {
      expect(
        ok(
          LocalDate.parseLoose({ locale })(
            ok(LocalDate.toLocaleString(locale, { dateStyle })(value)),
          ),
        ),
      ).toEqual(value)
    },
  )

  law(
    'reads its own ISO text',
    arbitrary.localDateTime({ min: '0000-01-01', max: '9999-12-31' }),
    (value) => {
      expect(ok(LocalDateTime.parseLoose()(LocalDateTime.toIso(value)))).toEqual(value)
    },
  )
})

law(
  'the short route for fixed-width patterns agrees with the steps',
  mutated(
    arbitrary
      .localDateTime()
      .map((value) => ok(LocalDateTime.format(joda('dd/MM/yyyy HH:mm:ss'))(value))),
  ),
  (text) => {
    // A closing | changes no reading, but takes the pattern off the short route.
    const [quick, plain] = ['d/m/Y H:i:s', 'd/m/Y H:i:s|'].map((source) =>
      LocalDateTime.parse(php(source))(text),
    )
    expect(quick).toEqual(plain)
  },
)

law(
  'a date, spoiled, reads the same alone as in front of a time',
  mutated(arbitrary.localDate().map(LocalDate.toIso)),
  (text) => {
    expect(LocalDate.fromIso(text).right).toEqual(
      E.map(LocalDateTime.date)(LocalDateTime.fromIso(`${text} 00`)).right,
    )
  },
)
