// Typed variables for generated calls of `civil-ts/direct`, and the values that they stand for.
import * as civil from 'civil-ts'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import { RECORDS } from '../compat/inputs.js'

const { BusinessDays, DateTime, Interval, LocalDate, LocalDateTime, Locale, orThrow } = civil
const { Pattern, Period, Recurrence, TimeZone } = civil

export interface Sort {
  /** Its type, as source text. */
  readonly type: string
  readonly tag: string
  /** The tag of the values in it, for an interval or a recurrence. */
  readonly kind?: string | undefined
  readonly values: readonly unknown[]
}

const sample = <A>(values: fc.Arbitrary<A>, numRuns = 150): A[] =>
  fc.sample(values, { seed: 1, numRuns })

const zones = sample(arbitrary.timeZone())

const ZONE_CHANGES = [
  '2011-12-29T12:00[Pacific/Apia]',
  '2018-11-03T00:30[America/Sao_Paulo]',
  '2024-03-30T02:30[Europe/Paris]',
  '2024-10-27T02:30+01:00[Europe/Paris]',
  '2024-04-07T01:45[Australia/Lord_Howe]',
  '1867-10-18T16:00[America/Juneau]',
  '1600-01-01T00:00[Asia/Manila]',
  '9999-12-31T23:59:59.999999999[Pacific/Kiritimati]',
].map((text) => orThrow(DateTime.fromIso(text)))

const instants = [
  ...sample(arbitrary.dateTime({ min: '1600-01-02T00:00Z', max: '9999-12-30T00:00Z' })),
  ...sample(arbitrary.dateTime({ min: '2010-01-01T00:00Z', max: '2030-01-01T00:00Z' })),
  ...ZONE_CHANGES.flatMap((each) => Array<civil.DateTime>(10).fill(each)),
]
const zoned = instants.filter(DateTime.isZoned)
const unzoned = instants.map((each) => orThrow(DateTime.inZone('+05:45')(each)))

const ENDS: Record<string, readonly civil.Endpoint[]> = {
  LocalDate: instants.map(DateTime.date),
  LocalDateTime: instants.map(DateTime.local),
  DateTime: [...instants, ...unzoned],
  ZonedDateTime: zoned,
}

const rights = <A>(results: civil.Result<A>[]): A[] =>
  results.flatMap((result) => (result._tag === 'Right' ? [result.right] : []))

const intervalsOf = (ends: readonly civil.Endpoint[]) =>
  rights(
    ends.flatMap((start, at) => [
      Interval.of(start, ends[(at * 7 + 1) % ends.length] ?? start),
      Interval.lasting({ days: at % 40 })(start),
    ]),
  )

const recurrencesOf = (ends: readonly civil.Endpoint[]) =>
  rights(
    ends.map((start, at) =>
      Recurrence.of(
        start,
        { frequency: at % 2 ? 'daily' : 'monthly', ...(at % 3 ? { count: 50 } : {}) },
        { include: ends.slice(at + 1, at + 1 + (at % 3)) },
      ),
    ),
  )

const ofEachKind = (tag: string, make: (ends: readonly civil.Endpoint[]) => unknown[]): Sort[] =>
  Object.entries(ENDS).map(([type, ends]) => ({
    type: `${tag}<${type}>`,
    tag,
    kind: ends[0]?._tag,
    values: make(ends),
  }))

const sort = (tag: string, values: readonly unknown[], type = tag): Sort => ({ type, tag, values })
const periods = (texts: string) => texts.split(' ').map((text) => orThrow(Period.fromIso(text)))

/** With these, no call may throw. */
export const SORTS: readonly Sort[] = [
  ...Object.entries(ENDS).map(([type, ends]) => sort(type.replace('Zoned', ''), ends, type)),
  ...ofEachKind('Interval', intervalsOf),
  ...ofEachKind('Recurrence', recurrencesOf),
  ...['LocalTime', 'Offset', 'TimeWindow', 'PartialDateTime', 'BusinessHours'].map((tag) =>
    sort(tag, RECORDS[tag] ?? []),
  ),
  sort('TimeZone', [...zones, ...zoned.map((each) => orThrow(TimeZone.of(each.zone)))]),
  sort('Duration', periods('PT0.001S PT90M PT24H PT9000H').map(Period.toDuration).map(orThrow)),
  sort('Period', periods('P1M P1Y2M3DT4H PT36H P400D')),
  sort('Period', periods('P1D P2W P1M P1M15D P1Y P1000Y P12000M P365000D'), 'DateStep'),
  sort('BusinessDays', rights(['6,7;; Jan 1; Dec 25', '5;'].map(BusinessDays.fromList))),
  sort('Locale', rights(['en', 'ja', 'ar-SA', 'th', 'fa', 'en-u-ca-hebrew'].map(Locale.of))),
  sort('Pattern', [Pattern.php('\\o\\k')]),
  sort('Date', [new Date(0), new Date(1_711_846_800_000)]),
]

const MOST = Number.MAX_SAFE_INTEGER
const outermost = [DateTime.min, DateTime.max].map((each) => orThrow(DateTime.inZone('UTC')(each)))
const EDGES: Record<string, readonly civil.Endpoint[]> = {
  LocalDate: [LocalDate.min, LocalDate.max],
  LocalDateTime: [LocalDateTime.min, LocalDateTime.max],
  DateTime: [DateTime.min, LocalDateTime.atOffset(civil.Offset.zero)(LocalDateTime.max)],
  ZonedDateTime: outermost,
}

/** Values that the types allow, and that are bugs, by their type. */
export const EXTREMES: Readonly<Record<string, readonly unknown[]>> = {
  ...EDGES,
  ...Object.fromEntries(
    Object.entries(EDGES).map(([type, ends]) => [
      `Interval<${type}>`,
      rights([
        Interval.of(ends[0] as civil.Endpoint, ends[1] as civil.Endpoint),
        Interval.fromIso(LocalDate.fromIso)('+999990-01-01/P1D'),
      ]).filter(({ start }) => start._tag === ends[0]?._tag),
    ]),
  ),
  Duration: [civil.Duration.min, civil.Duration.max, civil.Duration.zero],
  Period: rights(
    [
      { years: MOST, months: MOST },
      { hours: MOST, minutes: MOST },
    ].map(Period.of),
  ),
  Pattern: ['yyyy-QQ', 'U', 'HH:mm', 'yyyy'].map((source) => Pattern.joda(source)),
  Date: [new Date(NaN)],
  number: [0, -1, 0.5, 7, 13, 61, 1e-20, 1e6, 1e15, MOST, NaN],
}
