// Floods of distinct zone names, locales and patterns: a million each, or as many as the argument
// says. npm runs this under a heap of 128 MB.
import assert from 'node:assert/strict'
import { DateTime, LocalDate, orThrow, Pattern, TimeZone, type Result } from 'civil-ts'

const COUNT = Number(process.argv[2] ?? 1_000_000)
const NAME = 'america/argentina/buenos_aires'

/** One of 2^27 ways to capitalise a real name. */
const spelling = (bits: number): string =>
  NAME.replace(/[a-z]/g, (letter) => ((bits /= 2) % 1 >= 0.5 ? letter.toUpperCase() : letter))

const write = (pattern: Pattern) => LocalDate.format(pattern)(LocalDate.epoch)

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
