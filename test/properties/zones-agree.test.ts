import { DateTime, LocalDate, LocalDateTime, TimeZone } from 'civil-ts'
import { arbitrary } from 'civil-ts/testing'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { MIN_TRANSITION_GAP } from '../../src/ops/zone/rules.js'
import { amounts, CLOCK, orRefused, roundings, Temporal } from '../support/temporal.js'
import { law, ok, wall } from '../support/values.js'

const ours = (result) =>
  result._tag === 'Left'
    ? 'refused'
    : `${DateTime.toEpochNanoseconds(result.right)} ${LocalDateTime.toIso(DateTime.local(result.right))}`
const theirs = (run) =>
  orRefused(() => ((value) => `${value.epochNanoseconds} ${value.toPlainDateTime()}`)(run()))

const POLICIES = [
  [{ gap: 'later', overlap: 'earlier' }, 'compatible'],
  [{ gap: 'earlier', overlap: 'earlier' }, 'earlier'],
  [{ gap: 'later', overlap: 'later' }, 'later'],
  [{ gap: 'reject', overlap: 'reject' }, 'reject'],
]

const transitionsOf = (zone) =>
  [1850, 1935, 1975, 1996, 2011, 2024]
    .map((year) =>
      Temporal.Instant.from(`${year}-06-01T00:00Z`)
        .toZonedDateTimeISO(zone)
        .getTimeZoneTransition('next'),
    )
    .filter((transition, index, all) => transition && !all[index - 1]?.equals(transition))

describe('around sampled transitions', () => {
  test.each(Intl.supportedValuesOf('timeZone'))('%s', (zone) => {
    const [mine, wanted] = [[], []]
    const both = (result, run) => [mine.push(ours(result)), wanted.push(theirs(run))]
    const at = (their) => DateTime.fromEpochNanoseconds(zone)(their.epochNanoseconds)
    const now = Temporal.Instant.from('2024-01-01T00:00Z').toZonedDateTimeISO(zone)
    both(at(now), () => now)
    for (const transition of transitionsOf(zone)) {
      const last = transition.subtract({ nanoseconds: 1 })
      const edges = [last.toPlainDateTime(), transition.toPlainDateTime()]
      for (const local of [
        ...edges,
        edges[0].add({ nanoseconds: 1 }),
        edges[1].subtract({ nanoseconds: 1 }),
      ])
        for (const [options, disambiguation] of POLICIES)
          both(LocalDateTime.atZone(zone, options)(wall(`${local}`)), () =>
            local.toZonedDateTime(zone, { disambiguation }),
          )
      for (const day of edges.map((local) => local.toPlainDate()))
        both(LocalDate.atStartOfDay(zone)(ok(LocalDate.fromTemporal(day))), () =>
          day.toZonedDateTime(zone),
        )
      for (const amount of [{ days: 1 }, { hours: 24 }, { months: -1, minutes: -30 }]) {
        const start = transition.add({ minutes: 10 }).subtract(amount)
        both(DateTime.plus(amount)(ok(at(start))), () => start.add(amount))
      }
      // Where the old offset rounds to the new one, the exact match wins here.
      if (!`${last}`.includes(`${transition.offset}[`))
        both(DateTime.fromIso(`${last}`), () => Temporal.ZonedDateTime.from(`${last}`))
      for (const their of [last, transition]) {
        both(DateTime.fromTemporal(their), () => their)
        both(DateTime.fromIso(DateTime.toIso(ok(at(their)))), () => their)
      }
      // The assumption behind the cache: the new offset holds for a while on both sides.
      const offsetAfter = (seconds) =>
        ok(TimeZone.offsetAt(transition.epochMilliseconds + seconds * 1000)(ok(TimeZone.of(zone))))
          .totalSeconds * 1e9
      expect([offsetAfter(-MIN_TRANSITION_GAP), offsetAfter(MIN_TRANSITION_GAP)]).toEqual([
        last.offsetNanoseconds,
        transition.offsetNanoseconds,
      ])
    }
    expect(mine).toEqual(wanted)
  })
})

describe('on generated values', () => {
  const values = arbitrary
    .dateTime({ min: '1850-01-01T00:00Z', max: '2037-01-01T00:00Z' })
    .filter(({ zone }) => zone !== null)
  const their = (value) =>
    new Temporal.ZonedDateTime(DateTime.toEpochNanoseconds(value), value.zone)

  law(
    'plus and minus',
    values,
    amounts(['months', 'weeks', 'days', ...CLOCK]).filter((amount) =>
      Object.values(amount).every((count) => Math.abs(count) <= 40),
    ),
    (value, amount) => {
      expect(ours(DateTime.plus(amount)(value))).toBe(theirs(() => their(value).add(amount)))
      expect(ours(DateTime.minus(amount)(value))).toBe(theirs(() => their(value).subtract(amount)))
    },
  )

  law('round', values, roundings(true), (value, [unit, increment, mode]) => {
    expect(ours(DateTime.round(unit, { increment, mode })(value))).toBe(
      theirs(() =>
        their(value).round({
          smallestUnit: unit,
          roundingIncrement: increment,
          roundingMode: mode,
        }),
      ),
    )
  })

  law('with and startOf', values, fc.nat(3), fc.nat(59), (value, hour, minute) => {
    expect(ours(DateTime.with({ hour, minute })(value))).toBe(
      theirs(() => their(value).with({ hour, minute })),
    )
    expect(ours(DateTime.startOf('day')(value))).toBe(theirs(() => their(value).startOfDay()))
  })

  law('text', values, (value) => {
    fc.pre(value.offsetSeconds % 60 === 0)
    expect(DateTime.toIso(value)).toBe(their(value).toString())
  })
})
