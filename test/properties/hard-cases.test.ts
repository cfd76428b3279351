// What generators seldom reach, listed in full and held to Temporal.
import { DateTime, LocalDate, Period } from 'civil-ts'
import { expect, test } from 'vitest'
import { Temporal } from '../support/temporal.js'
import { date, instant, ok, shown } from '../support/values.js'

const MONTH_ENDS = ['2023-12', '2024-01', '2024-02', '2024-03', '2024-04', '2025-02'].flatMap(
  (month) =>
    ['01', '28', '29', '30', '31']
      .map((day) => `${month}-${day}`)
      .filter((text) => LocalDate.fromIso(text).right),
)

test.each(MONTH_ENDS)(
  'differences from %s to other ends of months are those of Temporal',
  (text) => {
    const [start, theirs] = [date(text), Temporal.PlainDate.from(text)]
    for (const end of MONTH_ENDS) {
      const period = LocalDate.until(date(end))(start)
      expect(shown(period)).toBe(theirs.until(end, { largestUnit: 'years' }).toString())
      const days = theirs.until(end)
      const inDays = ok(Period.fromTemporal(days))
      expect(ok(Period.total('months', start)(inDays))).toBeCloseTo(
        days.total({ unit: 'months', relativeTo: theirs }),
        12,
      )
      for (const mode of ['floor', 'ceil', 'halfExpand'])
        expect(shown(Period.round('months', { from: start, mode })(inDays))).toBe(
          days.round({ smallestUnit: 'months', roundingMode: mode, relativeTo: theirs }).toString(),
        )
    }
  },
)

/** Both runs of a repeated time, and the same time on the days around. */
const REPEATS = [
  ['2024-11-03T01:30-04:00[America/New_York]', 60],
  ['2024-04-07T01:45+11:00[Australia/Lord_Howe]', 30],
  ['2018-02-17T23:30-02:00[America/Sao_Paulo]', 60],
]

test.each(REPEATS)(
  'around %s, differences are those of Temporal, but from the second occurrence',
  (text, minutes) => {
    const first = instant(text)
    const second = ok(DateTime.plus({ minutes })(first))
    const values = [first, second].flatMap((run) =>
      [
        {},
        { minutes: -10 },
        { minutes: 10 },
        { days: 1 },
        { days: -1 },
        { hours: 24 },
        { months: 1 },
      ].map((amount) => ok(DateTime.plus(amount)(run))),
    )
    const their = (value) => Temporal.ZonedDateTime.from(shown(value))
    for (const start of values)
      for (const end of values) {
        const period = DateTime.until(end)(start)
        expect(ok(DateTime.plus(period)(start))).toEqual(end)
        const isSecondRun = !DateTime.equals(start)(
          ok(DateTime.with({}, { overlap: 'earlier' })(start)),
        )
        const theirs = their(start).until(their(end), { largestUnit: 'years' })
        // There Temporal may count from the first run, and so miss the end by the overlap.
        const miss = Math.abs(their(start).add(theirs).until(their(end)).total('minutes'))
        expect(isSecondRun ? [0, minutes] : [0]).toContain(miss)
        if (miss === 0) expect(shown(period)).toBe(theirs.toString())
        expect(shown(DateTime.plus(period)(start))).toBe(their(start).add(shown(period)).toString())
      }
  },
)
