import { DateTime, Interval, LocalDate, LocalDateTime } from 'civil-ts'
import { expect, test } from 'vitest'
import { instant, ok, shown } from '../support/values.js'

const END = instant('2037-01-01T00:00Z')
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b)
const justBefore = (value) => ok(DateTime.minus({ nanoseconds: 1 })(value))

const faultsAt = (zone, value) => {
  const faults = []
  const date = DateTime.date(value)
  for (const unit of ['month', 'week', 'day', 'halfday', 'hour', 'minute']) {
    const containing = (each) => ok(Interval.containing(unit)(each))
    const around = containing(value)
    const [start, end] = [DateTime.startOf, DateTime.endOf].map((edge) => ok(edge(unit)(value)))
    const onWall = ok(Interval.containing(unit)(DateTime.local(value)))
    const placed = ok(Interval.atZone(zone)(onWall))
    // Clocks that go back over the start of a unit show the old one again after the new has begun.
    const isShownAgain = !Interval.contains(DateTime.local(around.start))(onWall)
    const agreements = {
      holds: Interval.contains(value)(around),
      tiles:
        same(containing(around.start), around) &&
        same(containing(justBefore(around.end)), around) &&
        same(containing(around.end).start, around.end),
      edgesHold: DateTime.isBeforeOrEqual(value)(start) && DateTime.isAfterOrEqual(value)(end),
      edges: isShownAgain || same([start, end], [around.start, justBefore(around.end)]),
      placed: isShownAgain || ['hour', 'minute'].includes(unit) || same(placed, around),
      floor:
        isShownAgain ||
        unit !== 'day' ||
        same(ok(DateTime.round(unit, { mode: 'floor' })(value)), start),
      day:
        unit !== 'day' ||
        same(
          [placed, start],
          [ok(LocalDate.toInterval(zone)(date)), ok(LocalDate.atStartOfDay(zone)(date))],
        ),
    }
    for (const [name, holds] of Object.entries(agreements))
      if (!holds) faults.push(`${name}: ${unit} at ${shown(value)}`)
  }
  const runs = ['earlier', 'later'].map((overlap) =>
    ok(LocalDateTime.atZone(zone, { overlap })(DateTime.local(value))),
  )
  if (!runs.some((run) => same(run, value))) faults.push(`wall at ${shown(value)}`)
  return faults
}

test.each(Intl.supportedValuesOf('timeZone'))(
  'two ways agree around each transition of %s',
  (zone) => {
    const faults = []
    let change = ok(DateTime.fromEpochSeconds(zone)(0))
    faults.push(...faultsAt(zone, change))
    while ((change = DateTime.nextTransition(change).value) && DateTime.isBefore(END)(change))
      for (const seconds of [-43_200, -1200, -1, 0, 1200, 3600, 43_200])
        faults.push(...faultsAt(zone, ok(DateTime.plus({ seconds })(change))))
    expect(faults.slice(0, 5)).toEqual([])
  },
)
