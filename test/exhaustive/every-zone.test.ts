import { DateTime, LocalDate, LocalDateTime, TimeZone } from 'civil-ts'
import { describe, expect, test } from 'vitest'
import { MIN_TRANSITION_GAP } from '../../src/ops/zone/rules.js'
import { Temporal } from '../support/temporal.js'
import { ok, wall } from '../support/values.js'
import { ours, theirs } from '../support/zoned.js'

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
