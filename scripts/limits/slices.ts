// In V8 a slice of a string keeps the whole string alive. Each reader gets slices of large strings, and
// all that it gives is kept, so a cache, a record or an error that held on to one would fill the heap.
import assert from 'node:assert/strict'
import * as civil from 'civil-ts'

const { BusinessHours, DateTime, LocalDate, Locale, Pattern, Recurrence, TimeZone } = civil

const CALLS = 40
const PADDING = 900_000

const cutFromLarge = (text: string): string => (text + ' '.repeat(PADDING)).slice(0, text.length)

const ZONES = Intl.supportedValuesOf('timeZone').filter((zone) => zone.length > 15)

let next = 0

/** A spelling that no cache has seen. */
const newZone = (): string => {
  const zone = ZONES[next++ % ZONES.length] as string
  return [zone.toLowerCase(), zone.toUpperCase(), zone][
    Math.floor(next / ZONES.length) % 3
  ] as string
}

const newTag = (): string => cutFromLarge(`en-GB-x-private-${next++}`)

const NOON = DateTime.literal('2024-01-01T12:00Z')

const CASES: Readonly<Record<string, () => unknown>> = {
  'a TZID': () =>
    Recurrence.fromICal(DateTime.is)(
      `DTSTART;TZID=${newZone()}:20240101T090000${'\n'.repeat(PADDING)}`,
    ),
  'the zone of hours': () => BusinessHours.fromList(`24/7${' '.repeat(PADDING)}[${newZone()}]`),
  'a zone in brackets': () => DateTime.fromIso(cutFromLarge(`2024-01-01T12:00[${newZone()}]`)),
  'a typed zone': () => DateTime.parseLoose()(cutFromLarge(`1 Jan 2024 12:00 ${newZone()}`)),
  'two names of a zone': () =>
    TimeZone.equals(civil.orThrow(TimeZone.of(cutFromLarge(newZone()))), TimeZone.utc),
  'an unknown zone': () => TimeZone.of(cutFromLarge(`Nowhere/Place_${next++}`)),
  'a pattern': () => {
    const pattern = Pattern.joda(cutFromLarge(`d MMMM yyyy '${next++}'`), { locale: newTag() })
    return [pattern, LocalDate.format(pattern)(LocalDate.epoch)]
  },
  'a bad pattern': () =>
    DateTime.format(Pattern.joda(cutFromLarge(`yyyy-MM-dd QQQQ ${next++}`)))(NOON),
  'a locale': () => [Locale.of(newTag()), LocalDate.parseLoose({ locale: newTag() })('soon')],
  'options of Intl': () =>
    DateTime.toLocaleString(newTag(), { calendar: cutFromLarge('islamic-umalqura') })(NOON),
  'words for a distance': () => [
    DateTime.toRelativeString(NOON, newTag())(NOON),
    civil.Duration.toLocaleString(newTag())(civil.Duration.zero),
  ],
  'an unknown key': () =>
    LocalDate.plus({ [cutFromLarge(`some_unknown_key_${next++}`)]: 1 })(LocalDate.epoch),
  'an unknown option': () =>
    LocalDate.startOf(cutFromLarge(`some unknown unit ${next++}`) as 'day')(LocalDate.epoch),
  ...Object.fromEntries(
    Object.entries(civil).flatMap(([module, members]) =>
      Object.entries(members as Record<string, (text: string) => unknown>)
        .filter(([name]) => /^from(Iso|Sql|Rfc\d+|Http|List)$/.test(name) && module !== 'Interval')
        .map(([name, read]) => [
          `an error of ${module}.${name}`,
          () => read(cutFromLarge(`2024-02-28 is not quite it, ${next++}`)),
        ]),
    ),
  ),
}

const heapUsed = (): number => {
  globalThis.gc?.()
  return process.memoryUsage().heapUsed
}

export const checkSlices = (): void => {
  for (const [name, run] of Object.entries(CASES)) {
    const before = heapUsed()
    const kept = Array.from({ length: CALLS }, run)
    const grown = heapUsed() - before
    assert(
      kept.length === CALLS && grown < 5e6,
      `${name} keeps ${grown >> 20} MB of its input alive`,
    )
  }
  console.log(`none of ${Object.keys(CASES).length} kinds of input is kept alive`)
}
