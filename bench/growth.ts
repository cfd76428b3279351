// How each reader's cost grows on long runs of one token. Linear growth from 128 to 1,024
// characters is 8×, and quadratic 64×.
import * as civil from 'civil-ts'
import { figures, table, whole } from './timing.js'

const { BusinessDays, DateTime, Interval, LocalDate, LocalDateTime, Pattern, Recurrence } = civil
type Read = (text: string) => unknown

const READERS = new Map<string, Read>([
  ['Interval.fromIso', Interval.fromIso(LocalDate.fromIso)],
  ['Interval.fromSql', Interval.fromSql(LocalDate.fromSql)],
  ['DateTime.fromUnixTime', DateTime.fromUnixTime('Z')],
  ['BusinessDays.fromList', BusinessDays.fromList],
  ['Recurrence.fromRRule', Recurrence.fromRRule(LocalDate.epoch)],
  ['Recurrence.fromICal', Recurrence.fromICal(LocalDate.is)],
  [
    'LocalDateTime.parse',
    LocalDateTime.parse([Pattern.php('d M Y * H:i+'), Pattern.joda('d MMM y z')]),
  ],
  ['Pattern.php', (text) => LocalDate.parse(Pattern.php(text))('1')],
  ['Pattern.joda', (text) => LocalDate.parse(Pattern.joda(text))('1')],
])
for (const [module, functions] of Object.entries(civil))
  for (const [name, read] of Object.entries(functions as Record<string, Read>)) {
    if (name !== 'parseLoose' && !/^from(Iso|Rfc|Sql|Http|Clock)/.test(name)) continue
    const isCurried = typeof read('') === 'function'
    if (module !== 'Interval')
      READERS.set(`${module}.${name}`, isCurried ? (read as unknown as () => Read)() : read)
  }

const TOKENS = [
  ..." 1a,.-:/[('\t年",
  '1 ',
  'a ',
  ', ',
  ' -',
  '1:',
  '1.',
  '1,',
  '()',
  '[a]',
  '1h',
  'am',
  '\r\n ',
  'mar ',
]
const FRAMES = [
  ['', ''],
  ['1', 'x 10:30'],
  ['P', ''],
  ['10:30', 'x'],
  ['2023-03-07T17:30:09', '/'],
  ['7 Mar 2023 17:30 +0100', 'x'],
  ['FREQ=DAILY;BYMONTH=', '1'],
  ['DTSTART:20230307\nRRULE:FREQ=DAILY;BYMONTH=', '1'],
] as const

/** The best of some tries, since the slowest of hundreds of medians is mostly a collection. */
const cost = (read: Read, text: string): number =>
  Math.min(
    ...Array.from({ length: 15 }, () => {
      const start = performance.now()
      read(text)
      return (performance.now() - start) * 1000
    }),
  )

const rows = [...READERS].map(([name, read]) => {
  const runs = TOKENS.flatMap((token) =>
    FRAMES.map(([before, after]) => {
      const text = (length: number): string => before.padEnd(length - after.length, token) + after
      return { token, long: cost(read, text(1024)), short: cost(read, text(128)) }
    }),
  )
  const { token, long, short } = runs.reduce((worst, run) => (run.long > worst.long ? run : worst))
  return [name, JSON.stringify(token), long.toFixed(0), `${(long / short).toFixed(1)}×`]
})
console.log(table(['Reader', 'Slowest token', 'µs at 1,024 characters', 'Growth from 128'], rows))

const [small, large] = [figures('scaling', 10_000), figures('scaling', 100_000)]
const perItem = Object.keys(small).map((key) => [
  key,
  whole(small[key] ?? NaN),
  whole(large[key] ?? NaN),
])
console.log(`\n${table(['Per item', '10,000 items', '100,000 items'], perItem)}`)
