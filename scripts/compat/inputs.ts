// Samples for generated calls. Records are plain data, so every build takes the same ones.
import * as civil from 'civil-ts'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'

/** The exports of a build, by module and name. */
export type Library = Readonly<Record<string, Readonly<Record<string, unknown>>>>

export type Pick = <A>(items: readonly A[]) => A

/** Seeded, by Park and Miller's generator. */
export const picker = (seed: number): Pick => {
  let state = seed
  return <A>(items: readonly A[]) =>
    items[Math.floor(((state = (state * 48_271) % 0x7fff_ffff) / 0x7fff_ffff) * items.length)] as A
}

const {
  BusinessDays,
  BusinessHours,
  DateTime,
  Duration,
  Interval,
  LocalDate,
  LocalDateTime,
  LocalTime,
} = civil
const { Offset, orThrow, PartialDateTime, Period, Recurrence, TimeWindow } = civil
const sample = <A>(values: fc.Arbitrary<A>, numRuns = 60): A[] =>
  fc.sample(values, { seed: 1, numRuns })

const RECENT = { min: '2019-01-01T00:00Z', max: '2026-01-01T00:00Z' }
const instants = [...sample(arbitrary.dateTime(RECENT)), ...sample(arbitrary.dateTime(), 20)]
const ENDS = {
  DateTime: instants,
  LocalDate: [...instants.map(DateTime.date), LocalDate.min, LocalDate.max],
  LocalDateTime: instants.map(DateTime.local),
}
const times = sample(arbitrary.localTime())
const intervals = Object.values(ENDS).flatMap((ends: civil.Endpoint[]) =>
  ends.flatMap((start, at) => {
    const interval = Interval.of(start, ends[(at * 7 + 1) % ends.length] ?? start)
    return interval._tag === 'Right' ? interval.right : []
  }),
)
const recurrences = Object.values(ENDS).flatMap((ends: civil.Endpoint[]) =>
  sample(arbitrary.recurrence(fc.constantFrom(...ends.slice(0, 60))), 20),
)
const windows = times.map((start, at) => TimeWindow.of(start, times[at + 1] ?? start))
const calendars = [[6, 7], [5], []].map((weekend) =>
  orThrow(BusinessDays.of({ weekend, holidays: ENDS.LocalDate.slice(0, 9) })),
)
const hours = sample(arbitrary.businessHours(RECENT), 20)
const durations = sample(arbitrary.duration())
const periods = sample(arbitrary.period())
const partials = sample(arbitrary.partialDateTime())
const offsets = sample(arbitrary.offset())

export const ZONES = [
  'UTC',
  'Z',
  '+05:45',
  'Europe/Paris',
  'America/Sao_Paulo',
  'Pacific/Apia',
  'asia/kolkata',
  'Mars/Olympus',
]

export const RECORDS: Readonly<Record<string, readonly object[]>> = {
  ...ENDS,
  LocalTime: times,
  Duration: durations,
  Period: periods,
  Offset: offsets,
  TimeZone: sample(arbitrary.timeZone(), 10),
  PartialDateTime: partials,
  Interval: intervals,
  TimeWindow: windows,
  BusinessDays: calendars,
  BusinessHours: hours,
  Recurrence: recurrences,
}

export const NUMBERS = [
  0, 1, 1, 1, 2, 2, 3, 4, 5, 7, 12, 15, 29, 31, 60, 2024, -1, -3, 0.5, 45_351, 1_700_000_000,
]

const words = (text: string): string[] => text.split('|')

const PATTERN_PIECES = {
  php: [
    words('||Y-m-d|d/m/Y|D, jS F Y|Ymd|Y-W|o-\\WW-N|%Y-m%|M j, y|Y-z|l|Y-m-d (o)'),
    words(' |\\T|_|-|, |'),
    words('||H:i|H:i:s|g:i a|His|H:i:s.u|H.i|H:i.v|Hi-v'),
    words('||||P| O|P[e]|[T]| e|p'),
  ],
  joda: [
    words(
      "||yyyy-MM-dd|dd/MM/yy|EEE, d MMM yyyy|yyyyMMdd|yyyy-'W'ww|xxxx-'W'ww-e|yyyy-DDD|MMMM d, YYYY G|%yyyy-MM%|yyyy-MM-dd xxxx|yyyy-MM-dd D",
    ),
    words(" |'T'|_|-| 'at' |"),
    words('||HH:mm|HH:mm:ss|h:mm a|HHmmss|HH:mm:ss.SSS|HHmm-SSS|kk:mm|[HH:mm]'),
    words('||||Z|ZZ|[Z]|ZZ[ZZZ]| z| ZZZZZ'),
  ],
}

export const patternSource = (pick: Pick, letters: 'php' | 'joda'): string =>
  PATTERN_PIECES[letters].map(pick).join('')

const TYPED_PIECES = [
  words(
    '||2024-03-05|2024-03-05|05.03.2024|3/17/2024|17/3/24|20240305|5 March 2024|Tue, Mar 5th, 2024|05-MAR-24|2024年3月5日|5 mars 2024|07041776|1880-03-05',
  ),
  words(' | | |T| - |, | at |_'),
  words('|14:07|14:07|14:07:09|09:00|14.07|2:07 pm|14h07|14:07:09.123|14.30|0900|090000'),
  words(
    '||||Z| UTC|-05:00|-05| -0500|+01:00| +01|-03:30| GMT+1| Europe/Paris|-11:00| -08:00|-04:56:02',
  ),
]

export const typedText = (pick: Pick): string =>
  TYPED_PIECES.map(pick)
    .join('')
    .replace(/^( at |[ ,_T-])+|( at |[ ,_T-])+$/g, '')

const someWritten = <A>(values: readonly A[], ...writers: ((value: A) => string)[]): string[] =>
  values.slice(0, 8).flatMap((value) => writers.map((write) => write(value)))

/** Text in each of the formats. */
export const TEXTS: readonly string[] = [
  ...someWritten(ENDS.LocalDate, LocalDate.toIso, LocalDate.toRfc2822),
  ...someWritten(times, LocalTime.toIso, LocalTime.toRfc2822),
  ...someWritten(
    ENDS.LocalDateTime,
    LocalDateTime.toIso,
    LocalDateTime.toRfc2822,
    LocalDateTime.toSql,
  ),
  ...someWritten(
    instants,
    DateTime.toIso,
    DateTime.toRfc3339,
    DateTime.toRfc2822,
    DateTime.toSql,
    DateTime.toHttp,
    DateTime.toUnixTime,
  ),
  ...someWritten(durations, Duration.toIso, Duration.toClock, Duration.toCompact),
  ...someWritten(periods, Period.toIso, Period.toCompact),
  ...someWritten(offsets, Offset.toIso),
  ...someWritten(partials, PartialDateTime.Show.show),
  ...someWritten(windows, TimeWindow.toIso),
  ...someWritten(calendars, BusinessDays.toList),
  ...someWritten(hours, BusinessHours.toList),
  ...intervals
    .filter((_, at) => at % 6 === 0)
    .flatMap((value) => [Interval.toIso(value), Interval.toSql(value)]),
  ...recurrences
    .filter((_, at) => at % 3 === 0)
    .flatMap((value) => [Recurrence.toRRule(value), orThrow(Recurrence.toICal(value))]),
  ...ZONES,
  ...words(
    'en-GB|P1M|2024-02|2020-W53|--02-29|2020-W53-7|2024366|2024-01-31/P1M|2024-01-31/..|1.5 hours|-1 day, 23:00:00|1 mon -2 days|2|12|March|Monday|infinity|24/7; Su off [UTC]|Mo-Fr 09:00-17:00|2024-03-31T02:30[Europe/Paris]|2024-07-01T12:00+01:00[Europe/Paris]',
  ),
]
