// Standard text, patterns, typed text, locales, and refusals.
import * as joda from '@js-joda/core'
import * as fns from 'date-fns'
import * as luxon from 'luxon'
import {
  caught,
  civil,
  date,
  dateText,
  DAY,
  HOUR,
  job,
  jsDate,
  jsDay,
  listOf,
  orThrow,
  small,
  stamp,
  stampText,
  textsOf,
  wall,
  wallText,
  ZONE,
  zoned,
} from './setup.js'

const {
  DateTime,
  Duration,
  Field,
  Interval,
  LocalDate,
  LocalDateTime,
  LocalTime,
  Locale,
  Pattern,
} = civil

const written = (pattern: string) => textsOf((at) => fns.format(jsDate(at), pattern))
const [named, slashed, logged, clock] = [
  written('MMMM d, yyyy'),
  written('MM/dd/yyyy'),
  written('dd MMM yyyy HH:mm:ss'),
  written('h:mm a'),
]
const http = textsOf((at) => jsDate(at).toUTCString())
const sql = textsOf((at) => `${wallText(at).replace('T', ' ')}+02`)
const zonedText = textsOf((at) => DateTime.toIso(zoned(at)))
const typed = textsOf((at) => `${small(at)}h 30m`)
const badMonth = textsOf((at) => stampText(at).replace(/-\d\d-/, '-13-'))
const junk = textsOf((at) => `n/a ${'x'.repeat(at % 9)}`)

const earlier = listOf((at) => orThrow(DateTime.minus({ hours: 1 + (at % 20) })(stamp(at))))
const week = listOf((at) => orThrow(Interval.lasting({ days: 7 })(date(at))))
const hours = listOf((at) => orThrow(Duration.of({ hours: 1 + (at % 20) })))
const long = new Intl.DateTimeFormat('de', { dateStyle: 'long', timeZone: 'UTC' })
const short = new Intl.DateTimeFormat('en-GB', {
  dateStyle: 'medium',
  timeStyle: 'short',
  timeZone: ZONE,
})
const monthName = new Intl.DateTimeFormat('fr', { month: 'long', timeZone: 'UTC' })
const relative = new Intl.RelativeTimeFormat('en')
const inHours = new Intl.NumberFormat('en', { style: 'unit', unit: 'hour', unitDisplay: 'long' })
const readLog = LocalDateTime.parse(Pattern.joda('dd MMM yyyy HH:mm:ss'))
const EPOCH = new Date(0)

export const TEXT = [
  job('`DateTime.fromHttp`', (at) => DateTime.fromHttp(http(at)), {
    Date: (at) => new Date(http(at)),
  }),
  job('`DateTime.toHttp`', (at) => DateTime.toHttp(stamp(at)), {
    Date: (at) => jsDate(at).toUTCString(),
  }),
  job('`DateTime.fromRfc2822`', (at) => DateTime.fromRfc2822(http(at)), {
    Date: (at) => new Date(http(at)),
  }),
  job('`DateTime.fromSql`', (at) => DateTime.fromSql(sql(at)), { Date: (at) => new Date(sql(at)) }),
  job('`DateTime.fromIso` with a zone', (at) => DateTime.fromIso(zonedText(at)), {
    'js-joda': (at) => joda.ZonedDateTime.parse(zonedText(at)),
  }),
  job(
    '`DateTime.toRfc3339With`',
    (at) => DateTime.toRfc3339With({ fractionDigits: 3 })(stamp(at)),
    { Date: (at) => jsDate(at).toISOString() },
  ),
  job(
    '`format`, with the pattern inline',
    (at) => LocalDateTime.format(Pattern.joda('d MMM yyyy, HH:mm'))(wall(at)),
    { 'date-fns': (at) => fns.format(jsDate(at), 'd MMM yyyy, HH:mm') },
  ),
  job(
    '`parse`, with the pattern inline',
    (at) => LocalDate.parse(Pattern.php('m/d/Y'))(slashed(at)),
    { Date: (at) => new Date(slashed(at)) },
  ),
  job('`parse` with the name of a month', (at) => readLog(logged(at)), {
    Date: (at) => new Date(logged(at)),
  }),
  job('`parseLoose` of ISO text', (at) => DateTime.parseLoose()(stampText(at)), {
    Date: (at) => new Date(stampText(at)),
  }),
  job('`parseLoose` of `March 7, 2023`', (at) => LocalDate.parseLoose()(named(at)), {
    Date: (at) => new Date(named(at)),
  }),
  job('`parseLoose` of `03/07/2023`', (at) => LocalDate.parseLoose({ order: 'mdy' })(slashed(at)), {
    Date: (at) => new Date(slashed(at)),
  }),
  job('`parseLoose` of `5:30 PM`', (at) => LocalTime.parseLoose()(clock(at)), {
    'date-fns': (at) => fns.parse(clock(at), 'h:mm a', EPOCH),
  }),
  job('`Duration.parseLoose`', (at) => Duration.parseLoose()(typed(at)), {
    Luxon: (at) => luxon.Duration.fromISO(`PT${typed(at).replace(' ', '').toUpperCase()}`),
  }),
  job(
    '`LocalDate.toLocaleString`',
    (at) => LocalDate.toLocaleString('de', { dateStyle: 'long' })(date(at)),
    { Intl: (at) => long.format(jsDay(at)) },
  ),
  job(
    '`DateTime.toLocaleString`',
    (at) =>
      DateTime.toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' })(zoned(at)),
    { Intl: (at) => short.format(jsDate(at)) },
  ),
  job(
    '`DateTime.toRelativeString`',
    (at) => DateTime.toRelativeString(stamp(at), 'en')(earlier(at)),
    {
      Intl: (at) =>
        relative.format(
          Math.trunc((jsDate(at).getTime() - (1 + (at % 20)) * HOUR - jsDate(at).getTime()) / HOUR),
          'hour',
        ),
    },
  ),
  job(
    '`Duration.toLocaleString`',
    (at) => Duration.toLocaleString('en', { style: 'long' })(hours(at)),
    { Intl: (at) => inHours.format(1 + (at % 20)) },
  ),
  job(
    '`Interval.toLocaleString`',
    (at) => Interval.toLocaleString('de', { dateStyle: 'long' })(week(at)),
    { Intl: (at) => long.formatRange(jsDay(at), jsDay(at).getTime() + 6 * DAY) },
    100,
  ),
  job('`Field.getText`', (at) => Field.getText('month', { locale: 'fr' })(date(at)), {
    Intl: (at) => monthName.format(jsDay(at)),
  }),
  job('`Locale.of`', () => Locale.of('en-GB'), {
    Intl: () => Intl.getCanonicalLocales('en-GB')[0],
  }),
  job('refuse a month of 13', (at) => DateTime.fromRfc3339(badMonth(at)), {
    Date: (at) => new Date(badMonth(at)),
  }),
  job('refuse text that is no date', (at) => LocalDate.fromIso(junk(at)), {
    'date-fns': (at) => fns.parseISO(junk(at)),
  }),
  job('refuse a timestamp as a date', (at) => LocalDate.fromIso(stampText(at)), {
    'js-joda': caught((at) => joda.LocalDate.parse(stampText(at))),
  }),
  job('refuse a field', (at) => LocalDate.of({ year: 2023, month: 2, day: 29 + (at % 3) }), {
    Luxon: (at) => luxon.DateTime.utc(2023, 2, 29 + (at % 3)),
  }),
  job('`LocalDate.is`', (at) => LocalDate.is(at % 2 ? date(at) : dateText(at)), {
    'date-fns': (at) => fns.isDate(at % 2 ? jsDay(at) : dateText(at)) && fns.isValid(jsDay(at)),
  }),
  job('`DateTime.is`', (at) => DateTime.is(zoned(at)), {
    'date-fns': (at) => fns.isValid(jsDate(at)),
  }),
]
