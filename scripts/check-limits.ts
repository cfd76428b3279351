// Floods of distinct zone names, locales and patterns: a million each, or as many as the argument
// says. Then short texts that stand for large schedules, and slices of large texts.
// npm runs this under a heap of 128 MB.
import assert from 'node:assert/strict'
import {
  BusinessDays,
  BusinessHours,
  DateTime,
  Duration,
  Interval,
  LocalDate,
  orThrow,
  Pattern,
  TimeZone,
  type Result,
} from 'civil-ts'
import { BusinessHoursFromList } from 'civil-ts/codecs'
import { checkSlices } from './limits/slices.js'

const COUNT = Number(process.argv[2] ?? 1_000_000)
const NAME = 'america/argentina/buenos_aires'

/** One of 2^27 ways to capitalise a real name. */
const spelling = (bits: number): string =>
  NAME.replace(/[a-z]/g, (letter) => ((bits /= 2) % 1 >= 0.5 ? letter.toUpperCase() : letter))

const write = (pattern: Pattern) => LocalDate.format(pattern)(LocalDate.epoch)

const WEEK = orThrow(Interval.lasting({ days: 7 })(LocalDate.epoch))

const FLOODS: [
  name: string,
  expected: 'Left' | 'Right',
  run: (index: number) => Result<unknown>,
][] = [
  ['unknown zones', 'Left', (index) => TimeZone.of(`Nowhere/Place_${index}`)],
  ['spellings of one zone', 'Right', (index) => DateTime.fromEpochSeconds(spelling(index))(0)],
  ['unknown locales', 'Left', (index) => write(Pattern.joda('MMMM', { locale: `qaa-x-${index}` }))],
  [
    'known locales, in a pattern',
    'Right',
    (index) => write(Pattern.joda('MMMM', { locale: `fr-x-${index}` })),
  ],
  [
    'known locales, in toLocaleString',
    'Right',
    (index) => LocalDate.toLocaleString(`de-x-${index}`)(LocalDate.epoch),
  ],
  [
    'options and zones, in toLocaleString',
    'Right',
    (index) =>
      DateTime.toLocaleString('en', {
        _tag: `${index}`,
        hour: 'numeric',
      } as DateTime.LocaleOptions)(orThrow(DateTime.fromEpochSeconds(spelling(index))(0))),
  ],
  [
    'instants, each in a new month',
    'Right',
    (index) => DateTime.fromEpochSeconds('Europe/Paris')(index * 3e6),
  ],
  [
    'locales, in toRelativeString',
    'Right',
    (index) => LocalDate.toRelativeString(LocalDate.epoch, `it-x-${index}`)(LocalDate.epoch),
  ],
  [
    'locales, for a duration',
    'Right',
    (index) => Duration.toLocaleString(`es-x-${index}`)(Duration.zero),
  ],
  ['locales, for an interval', 'Right', (index) => Interval.toLocaleString(`nl-x-${index}`)(WEEK)],
  [
    'locales, for the start of the week',
    'Right',
    (index) => LocalDate.weekStartOf(`pt-x-${index}`),
  ],
  [
    'words for a unit',
    'Left',
    (index) =>
      Duration.parseLoose()(
        `1 unit${index}`.replace(/(?<=t\d*)\d/g, (digit) => 'abcdefghij'.charAt(Number(digit))),
      ),
  ],
  [
    'patterns',
    'Right',
    (index) => LocalDate.parse(Pattern.php(`Y-m-d ${index}`))(`2024-02-29 ${index}`),
  ],
]

assert.equal(orThrow(TimeZone.of(spelling(5))).id.slice(0, 7), 'AmErica')
for (const [name, expected, run] of FLOODS) {
  const start = performance.now()
  for (let index = 0; index < COUNT; index++) assert.equal(run(index)._tag, expected, name)
  globalThis.gc?.()
  const { heapUsed, rss } = process.memoryUsage()
  console.log(
    `${name}: ${((performance.now() - start) / 1000).toFixed(0)} s, heap ${heapUsed >> 20} MB, process ${Math.round(rss / 2 ** 20)} MB`,
  )
  assert(heapUsed < 20 * 2 ** 20, `${name} left too much behind`)
}

const clock = (seconds: number): string => new Date(seconds * 1000).toISOString().slice(11, 19)
const windows = (count: number): string =>
  Array.from({ length: count }, (_, at) => `${clock(2 * at)}-${clock(2 * at + 1)}`).join()
const EVERY_DAY = Array.from({ length: 366 }, (_, at) => new Date(Date.UTC(2000, 0, at + 1)))
const yearly = EVERY_DAY.map((day) => day.toUTCString().replace(/.*?(\d\d) (\w{3}).*/, '$2 $1'))
const LONG = '2000 Jan 01-2270 Dec 31'
const NOW = DateTime.literal('2025-06-01T00:00Z')

const asked = (text: string) => (): string => {
  const hours = BusinessHoursFromList.decode(`${text} [UTC] [PH 6,7;; Dec 25]`)
  if (hours._tag === 'Right') BusinessHours.nextClosing(hours.right)(NOW)
  return hours._tag
}

const SCHEDULES: [name: string, expected: string, run: () => string][] = [
  ['a long range', 'Right', asked(`${LONG} ${windows(100)}`)],
  ['a long range with more windows', 'Right', asked(`${LONG} Mo,We,Fr ${windows(5000)}; PH off`)],
  [
    'a long range that adds to the week',
    'Right',
    asked(`${windows(1000)}, ${LONG} 22:00-23:00; 00:10-00:20 off`),
  ],
  [
    'a long range before many rules',
    'Left',
    asked(`${LONG} ${windows(1000)}${'; 23:00-23:01 off'.repeat(5000)}`),
  ],
  [
    'a season on every other day',
    'Left',
    asked(`${yearly.filter((_, at) => at % 2).join()} ${windows(20_000)}`),
  ],
  [
    'a holiday on every day',
    'Right',
    () => {
      const rules = yearly.map((day) => `${day} observed next`).join('; ')
      return BusinessDays.plus(orThrow(BusinessDays.fromList(`6,7;; ${rules}`)), 1)(LocalDate.epoch)
        ._tag
    },
  ],
]

for (const [name, expected, run] of SCHEDULES) {
  globalThis.gc?.()
  const start = performance.now()
  assert.equal(run(), expected, name)
  console.log(
    `${name}: ${(performance.now() - start).toFixed(0)} ms, heap ${process.memoryUsage().heapUsed >> 20} MB`,
  )
}

checkSlices()
