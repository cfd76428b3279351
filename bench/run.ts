import { cpus } from 'node:os'
import { inProcess, median, table } from './timing.js'
import { KEYS, WORKLOADS } from './workloads.js'

const COUNT = 20_000
const ROUNDS = 5
const PACKAGES = {
  'civil-ts': 'civil-ts',
  'js-joda': '@js-joda/core',
  'temporal-polyfill': 'temporal-polyfill',
  'date-fns': 'date-fns',
  luxon: 'luxon',
  internationalized: '@internationalized/date',
}
const libraries = Object.keys(PACKAGES)

const figures = (script: string, ...args: (string | number)[]) =>
  JSON.parse(
    inProcess('--expose-gc', '--import', 'tsx', `bench/${script}.ts`, ...args.map(String)),
  ) as Record<string, number>

// Rounds take turns, so that a slow spell of the machine falls on every library alike.
const rounds = Array.from({ length: ROUNDS }, (): Record<string, Record<string, number>> => ({
  tenfold: figures('measure', 'civil-ts', 10 * COUNT),
  ...Object.fromEntries(
    ['floor', 'native', ...libraries].map((name) => [name, figures('measure', name, COUNT)]),
  ),
  flatMap: figures('measure', 'flat-map', COUNT, 'pipeline'),
  small: figures('scaling', 10_000),
  large: figures('scaling', 100_000),
}))

/** `Infinity` where a library has no such operation. */
const cost = (name: string, key: string): number =>
  median(rounds.map((round) => round[name]?.[key] ?? Infinity))
const lead = (key: string): number =>
  Math.min(...libraries.slice(1).map((peer) => cost(peer, key))) / cost('civil-ts', key)
const whole = (number: number): string =>
  number === Infinity ? '–' : Math.round(number).toLocaleString('en')
const times = (ratio: number): string => `${ratio.toFixed(2)}×`

const importTime = (name: string): string => {
  const script = `const start = performance.now(); await import('${name}'); console.log(performance.now() - start)`
  return whole(
    median(
      Array.from({ length: 7 }, () => Number(inProcess('--input-type=module', '--eval', script))),
    ),
  )
}

const floor = cost('floor', 'readDate')
const overDate = (['readDate', 'readDateTime', 'printDate'] as const).map(
  (key) => `${WORKLOADS[key].title} ${times(cost('native', key) / cost('civil-ts', key))}`,
)

console.log(
  [
    `Node ${process.version}, ${cpus()[0]?.model}, ${cpus().length} cores. Nanoseconds per value.`,
    table(
      ['Workload', ...libraries, 'Date', 'Lead'],
      KEYS.map((key) => [
        WORKLOADS[key].title,
        ...[...libraries, 'native'].map((name) => whole(cost(name, key))),
        times(lead(key)),
      ]),
    ),
    `Geometric mean of the lead: ${times(KEYS.reduce((product, key) => product * lead(key), 1) ** (1 / KEYS.length))}`,
    `Lead over Date: ${overDate.join(', ')}`,
    `Read, add months and print through fp-ts's E.flatMap: ${whole(cost('flatMap', 'pipeline'))} ns`,
    `Floor: ${whole(floor)} ns`,
    table(
      ['Workload', 'Cost over the floor', 'Cost at ten times the input'],
      KEYS.map((key) => [
        WORKLOADS[key].title,
        times(cost('civil-ts', key) / floor),
        times(cost('tenfold', key) / cost('civil-ts', key)),
      ]),
    ),
    table(
      ['Library', 'Bytes per date', 'Import, ms'],
      Object.entries(PACKAGES).map(([name, id]) => [
        name,
        whole(cost(name, 'bytes')),
        importTime(id),
      ]),
    ),
    table(
      ['Per item', '10,000 items', '100,000 items', 'Growth'],
      Object.keys(rounds[0]?.small ?? {}).map((key) => [
        key,
        whole(cost('small', key)),
        whole(cost('large', key)),
        times(cost('large', key) / cost('small', key)),
      ]),
    ),
  ].join('\n\n'),
)
