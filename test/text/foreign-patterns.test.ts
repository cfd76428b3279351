import { DateTimeFormatter, ZonedDateTime } from '@js-joda/core'
import { TZDate } from '@date-fns/tz'
import { DateTime, Pattern } from 'civil-ts'
import { format } from 'date-fns'
import dayjs from 'dayjs'
import advancedFormat from 'dayjs/plugin/advancedFormat.js'
import localizedFormat from 'dayjs/plugin/localizedFormat.js'
import utc from 'dayjs/plugin/utc.js'
import moment from 'moment'
import strftime from 'strftime'
import { describe, expect, test } from 'vitest'
import { bad, instant, ok } from '../support/values.js'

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

const write = (letters, source) => DateTime.format(Pattern[letters](source))(value)

/** What each spelling that a refusal gives would write. */
const advisedBy = ({ message }) =>
  Array.from(message.matchAll(/Pattern\.(joda|php)\(("(?:[^"\\]|\\.)*")\)/g), ([, letters, text]) =>
    ok(write(letters, JSON.parse(text))),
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
      expect([...new Set(advisedBy(result.left))], result.left.message).toEqual([owner(source)])
    },
  )
})

test.each([
  ['joda', "yyyy-MM-dd'T'HH:mm:ss.SSSxxx", 'date-fns', TEXT],
  ['joda', 'ddd, DD MMM YYYY', 'Moment', 'Mon, 30 Dec 2024'],
  ['joda', 'dd, MMM D', 'Moment', 'Mon, Dec 30'],
  ['joda', "YYYY-'W'ww", 'java.time', '2025-W01'],
  ['joda', "yyyy-'W'ww", 'java.time', '2025-W01'],
  ['joda', 'HH:mm:SS', 'write', '17:04:09'],
  ['joda', 'HH:mm:ss.sss', 'write', '17:04:09.123'],
  ['joda', 'yyyy-mm-dd', 'write', '2024-12-30'],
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
