import { Locale } from '@js-joda/locale'
import '@js-joda/locale_en-us'
import { DateTimeFormatter, ZonedDateTime } from '@js-joda/core'
import { TZDate } from '@date-fns/tz'
import { DateTime, LocalDate, LocalDateTime, LocalTime, Pattern } from 'civil-ts'
import * as C from 'civil-ts/codecs'
import { format } from 'date-fns'
import dayjs from 'dayjs'
import advancedFormat from 'dayjs/plugin/advancedFormat.js'
import localizedFormat from 'dayjs/plugin/localizedFormat.js'
import utc from 'dayjs/plugin/utc.js'
import fc from 'fast-check'
import moment from 'moment'
import strftime from 'strftime'
import { describe, expect, test } from 'vitest'
import { bad, countedLaw, date, instant, ok, shown, time } from '../test/support/values.js'

for (const plugin of [advancedFormat, localizedFormat, utc]) dayjs.extend(plugin)

// In the first week of 2025, in the afternoon, so that every slip shows.
const TEXT = '2024-12-30T17:04:09.123+01:00'
const value = instant(TEXT)

const MOMENTS = [
  'YYYY-MM-DD|YYYY-MM-DDTHH:mm|YYYY-MM-DDTHH:mm:ss.SSS|YYYY-MM-DDTHH:mm:ssZ|YYYY-MM-DD[T]HH:mm:ssZZ',
  'YYYY-MM-DD HH:mm:ss|YYYYMMDD|YYYY-MM|HH:mm|HH:mm:ss|HH:mm:ss.SSS|h:mm A|h:mm:ss A|HH[h]mm|DD/MM/YYYY',
  'MM/DD/YYYY|M/D/YYYY|DD.MM.YYYY|MMMM D, YYYY|MMM D, YYYY h:mm A|dddd, MMMM D, YYYY|ddd, DD MMM YYYY',
  'ddd, DD MMM YYYY HH:mm:ss ZZ|dddd|ddd, hA|MMM Do YY|MMMM Do YYYY, h:mm:ss a|D MMM|YYYY [escaped] YYYY',
  '[Today is] dddd|D [de] MMMM [de] YYYY|LT|LTS|LL|LLL|LLLL|ll|lll|llll',
].flatMap((line) => line.split('|'))

const OWNERS = {
  Moment: [
    (source) => moment.parseZone(TEXT).format(source),
    [...MOMENTS, 'GGGG-[W]WW', 'GGGG-[W]WW-E'],
  ],
  'Day.js': [(source) => dayjs(TEXT).utcOffset(60).format(source), MOMENTS],
  'date-fns': [
    (source) => format(new TZDate(TEXT, '+01:00'), source),
    [
      "yyyy-MM-dd|MM/dd/yyyy|yyyy-MM-dd'T'HH:mm:ss.SSSxxx|yyyy-MM-dd'T'HH:mm:ssXXX|do MMMM yyyy|eeee|iiii|EEEE, MMMM do, yyyy",
      "LLLL yyyy|h:mm a|HH:mm xx|RRRR-'W'II|'Today is a' eeee|EEE, dd MMM yyyy HH:mm:ss xx|PP|PPP|PPpp|Pp",
    ].flatMap((line) => line.split('|')),
  ],
  'java.time': [
    (source) => ZonedDateTime.parse(TEXT).format(DateTimeFormatter.ofPattern(source)),
    [
      "uuuu-MM-dd|yyyyMMdd|yyyy-MM-dd'T'HH:mm:ssXXX|yyyy-MM-dd'T'HH:mm:ss.SSSZ|yyyy-MM-dd'T'HH:mm:ssZZZZZ",
      "HH:mm[:ss]|HH:mm:ss[.SSS]|yyyy-MM-dd[ HH:mm]|yyyy-MM-dd['T'HH:mm]|yyyy-DDD|yyyy-MM-ddxxx|dd.MM.yyyy HH:mm",
    ].flatMap((line) => line.split('|')),
  ],
  strftime: [
    (source) => strftime.timezone(60)(source, new Date(TEXT)),
    [
      '%Y-%m-%d|%Y-%m-%dT%H:%M:%S%z|%F %T|%d/%m/%y|%a, %d %b %Y %H:%M:%S %z|%A, %B %-d, %Y|%I:%M %p|%r|%D',
      '%H:%M|%Y%m%d_%H%M%S|Date: %d %B|%s|%Y-%j|%H:%M:%S.%L|%c|%x',
    ].flatMap((line) => line.split('|')),
  ],
}

const write = (letters, source, at = value) => DateTime.format(Pattern[letters](source))(at)

/** What each spelling that a refusal gives would write. */
const advisedBy = ({ message }, at = value) =>
  Array.from(message.matchAll(/Pattern\.(joda|php)\(("(?:[^"\\]|\\.)*")\)/g), ([, letters, text]) =>
    ok(write(letters, JSON.parse(text), at)),
  )

describe.each(Object.entries(OWNERS))('the common formats of %s', (_, [owner, sources]) => {
  test.each(sources.flatMap((source) => ['joda', 'php'].map((letters) => [source, letters])))(
    '%s under Pattern.%s writes what its owner does, or gives a spelling that does',
    (source, letters) => {
      const result = write(letters, source)
      if (result._tag === 'Right') return expect(result.right).toBe(owner(source))
      expect(result.left._tag).toBe('FormatError')
      if (/^([LlPp]+|LTS?|%[cx])$/.test(source))
        return expect(result.left.message).toContain('toLocaleString')
      // These write Z for any zero offset, which none of our letters does. The last differs among libraries.
      const isAdvised = !/XXX|ZZZZZ|^h:mm a$/.test(source)
      expect([...new Set(advisedBy(result.left))], result.left.message).toEqual(
        isAdvised ? [owner(source)] : [],
      )
    },
  )
})

test.each([
  ['joda', "yyyy-MM-dd'T'HH:mm:ss.SSSxxx", 'date-fns', TEXT],
  ['joda', 'ddd, DD MMM YYYY', 'Moment', 'Mon, 30 Dec 2024'],
  ['joda', 'H:i:s', 'PHP', '17:04:09'],
  ['joda', 'h:i A', 'PHP', '05:04 PM'],
  ['joda', 'l, F jS', 'PHP', 'Monday, December 30th'],
  ['joda', "uuuu-MM-dd'T'HH:mm:ssZZZ", 'java.time', '2024-12-30T17:04:09+0100'],
  ['php', '%Y-%m-%d', 'strftime', '2024-12-30'],
])('Pattern.%s(%j) names %s, and its advice writes %s', (letters, source, owner, text) => {
  const error = bad(write(letters, source))
  expect([error.message.includes(owner), [...new Set(advisedBy(error))]]).toEqual([true, [text]])
})

test.each([
  ['joda', '[HH:mm]', '[17:04]'],
  ['joda', '[yyyy] [HHmm] [EEE]', '[2024] [1704] [Mon]'],
  ['joda', 'HH:mmZZ[ZZZ]', '17:04+01:00[+01:00]'],
  ['joda', "yyyy-MM-dd 'week' w, 'day' D", '2024-12-30 week 1, day 365'],
  ['joda', "'%d' ss.SSS %", '%d 09.123 %'],
  ['php', '[H:i] \\%Y d%m', '[17:04] %2024 30%12'],
])('Pattern.%s(%j) is a good pattern', (letters, source, text) => {
  expect(ok(write(letters, source))).toBe(text)
})

test.each([
  ['YYYYMMDDHHMMSS', 'at DD'],
  ['DD-MON-YYYY', 'O is not'],
  ['dd MMM yyyy at HH:mm', 't is not'],
  ['dd, MMM D', 'what dd does in Moment'],
  ['%e %b', 'what %e does'],
  ["RRRR-'W'II-e", 'what e does in date-fns'],
  ['T', 'T is not'],
  ['HH:mm:SS', 'at SS'],
  ['HH:mm:ss.sss', 'at sss'],
  ['yyyy-mm-dd', 'at mm'],
  ['yyyyMMdd_HHMMss', 'month where minutes belong'],
  ['yyyy-MM-dd HH-MM', 'month where minutes belong'],
])('Pattern.joda(%j) is refused with %j, and no pattern is advised', (source, cause) => {
  const error = bad(write('joda', source))
  expect([error.message, advisedBy(error)]).toEqual([expect.stringContaining(cause), []])
})

test.each([
  ['php', 'Y-m-d\\TH:i:sP[e]', '2024-12-30T17:04:00+01:00[Europe/Paris]'],
  ['php', 'Y-m-d H:i[T]', '2024-12-30 17:04[CET]'],
  ['php', '%Y-m%', '%2024-12%'],
  ['php', 'Y-m-d (o)', '2024-12-30 (2025)'],
  ['joda', 'HH:mm[Z]', '17:04[+0100]'],
  ['joda', 'yyyyMMdd-HHmm-SSS', '20241230-1704-000'],
  ['joda', 'HH:mm ZZZZZ', '17:04 Europe/Paris'],
])('Pattern.%s(%j) writes %s', (letters, source, text) => {
  expect(ok(write(letters, source, instant('2024-12-30T17:04[Europe/Paris]')))).toBe(text)
})

test.each([Pattern.php('Y-W'), Pattern.joda('yyyy-ww')])(
  'a week beside the year is refused only where it is wrong',
  (pattern) => {
    const days = ['2024-06-05', '2024-12-29', '2024-12-30', '2021-01-03'].map(date)
    expect(
      days.map(LocalDate.format(pattern)).map(({ right, left }) => right ?? left._tag),
    ).toEqual(['2024-23', '2024-52', 'FormatError', 'FormatError'])
  },
)

test('text in a pattern that no longer writes is still read', () => {
  const old = Pattern.joda('yyyy-MM-ddd')
  const codec = ok(C.localDateFromPattern([LocalDate.ISO8601, old]))
  expect([
    shown(LocalDate.format(old)(LocalDate.epoch)),
    codec.encode(ok(codec.decode('2024-03-005'))),
  ]).toEqual(['FormatError', '2024-03-05'])
  expect(ok(LocalTime.parse(Pattern.joda('HH:mm:SSS'))('17:04:12'))).toEqual(time('17:04:00.12'))
  expect(
    shown(
      ok(C.localDateTimeFromPattern(Pattern.joda('yyyyMMdd-HHmm-SSS'))).decode('20241230-1704-123'),
    ),
  ).toBe(LocalDateTime.toIso(LocalDateTime.literal('2024-12-30T17:04:00.123')))
})

/** For each library: how it writes, how it quotes, and its tokens for each part of a timestamp. */
const GRAMMARS = {
  Moment: [
    (source, text) => moment.parseZone(text).format(source),
    '[at]',
    'dddd ddd dd d E e|YYYY YY Y GGGG|MMMM MMM MM M Q|DD D Do DDD|HH H hh h kk k|mm m|ss s|S SS SSS|A a|Z ZZ X',
  ],
  'Day.js': [
    (source, text) =>
      dayjs
        .utc(text.slice(0, 23))
        .utcOffset(moment.parseZone(text).utcOffset(), true)
        .format(source),
    '[at]',
    'dddd ddd dd d|YYYY YY|MMMM MMM MM M|DD D Do|HH H hh h kk|mm m|ss s|SSS|A a|Z ZZ',
  ],
  'date-fns': [
    (source, text) => format(new TZDate(text, text.slice(23).replace('Z', 'UTC')), source),
    "'at'",
    'EEEE EEE E eeee iii e i|yyyy yy y uuuu RRRR|MMMM MMM MM M LLLL LL|dd d do|HH H hh h KK k|mm m|ss s|S SS SSS|a aa aaa|xxx xx XXX X T',
  ],
  'java.time': [
    (source, text) =>
      ZonedDateTime.parse(text).format(DateTimeFormatter.ofPattern(source).withLocale(Locale.US)),
    "'at'",
    'EEEE EEE E|yyyy yy uuuu uu|MMMM MMM MM M|dd d DDD|HH H hh h K kk|mm m|ss s|S SS SSS|a|Z ZZ ZZZ xxx XXX VV',
  ],
  strftime: [
    (source, text) => strftime.timezone(moment.parseZone(text).utcOffset())(source, new Date(text)),
    'at',
    '%A %a %u %w|%Y %y %F|%B %b %m %-m|%d %-d %e %j|%H %-H %I %k %l %T|%M|%S|%L|%p %P|%z %:z %s',
  ],
  PHP: [
    (source, text) => write('php', source, instant(text)).right,
    '\\a\\t',
    'l D N w|Y y o|F M m n|d j jS z|H G h g|i|s|v u|A a|O P p e U',
  ],
}

const instants = fc
  .tuple(
    fc.date({ min: new Date('1990-01-01'), max: new Date('2040-01-01'), noInvalidDate: true }),
    fc.constantFrom('Z', '+01:00', '-03:30'),
  )
  .map(([at, offset]) => at.toISOString().replace('Z', offset))

describe.each(Object.entries(GRAMMARS))('generated patterns of %s', (name, [, word, grammar]) => {
  const tokens = fc.tuple(...grammar.split('|').map((part) => fc.constantFrom(...part.split(' '))))
  const layouts = fc.oneof(
    fc.constantFrom(
      [1, 2, 3],
      [3, 2, 1],
      [0, 3, 2, 1],
      [2, 3],
      [4, 5],
      [4, 5, 8],
      [4, 5, 6, 7],
      [1, 2, 3, 4, 5, 6, 9],
    ),
    fc.shuffledSubarray([...Array(10).keys()], { minLength: 2 }),
  )
  const gaps = fc.array(fc.constantFrom(' ', '-', '/', ':', ', ', '.', ` ${word} `), {
    minLength: 10,
    maxLength: 10,
  })
  const sources = fc
    .tuple(tokens, layouts, gaps)
    .map(([all, layout, between]) =>
      layout.map((part, at) => (at ? between[at] : '') + all[part]).join(''),
    )

  countedLaw(
    'an advised pattern writes what the original does',
    0.15,
    sources,
    instants,
    (source, text) => {
      // The same letters may be nonsense in this library, and a date in another. The message says whose they are.
      const refusals = ['joda', 'php'].flatMap((letters) => write(letters, source).left ?? [])
      const checked = refusals.flatMap((error) => {
        const [, named = ''] = /for these letters of (.*?), write/.exec(error.message) ?? []
        const owners = Object.keys(GRAMMARS).filter((each) => named.includes(each))
        // js-joda lacks java.time's stand-alone names.
        for (const owner of owners.filter(
          (each) => each !== 'java.time' || !/[cL]|eee/.test(source),
        ))
          expect(new Set(advisedBy(error, instant(text))), owner).toEqual(
            new Set([GRAMMARS[owner][0](source, text)]),
          )
        return owners
      })
      return checked.includes(name)
    },
  )
})
