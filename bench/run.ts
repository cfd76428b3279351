// Runs the parts that are named, or all of them: run.ts [PART…]
import { cpus } from 'node:os'
import { cold } from './cold.js'
import { KEPT } from './loop.js'
import { TITLES } from './pipelines/jobs.js'
import { PEERS } from './pipelines/peers.js'
import { figures, geometricMean, median, table, times, whole } from './timing.js'
import { CORE, EVERYDAY, KEYS, WORKLOADS } from './workloads.js'

const ROUNDS = Number(process.env.ROUNDS ?? 5)
const RIVALS = [
  'js-joda',
  'temporal-polyfill',
  'date-fns',
  'luxon',
  'internationalized',
  ...('Temporal' in globalThis ? ['temporal'] : []),
]

type Costs = Record<string, number>

/** The best of some rounds that take turns. A shared machine has slow spells, which only add time. */
const bestOf = (runs: Record<string, () => Costs>): Partial<Record<string, Costs>> => {
  const best: Record<string, Costs> = {}
  for (let round = 0; round < ROUNDS; round++)
    for (const [name, run] of Object.entries(runs)) {
      const own = (best[name] ??= {})
      for (const [key, cost] of Object.entries(run()))
        own[key] = Math.min(own[key] ?? Infinity, cost)
    }
  return best
}

/** `bestOf`, as a look-up. */
const inRounds = (runs: Record<string, () => Costs>) => {
  const best = bestOf(runs)
  return (name: string, key: string): number => best[name]?.[key] ?? Infinity
}

const jobs = (): string[] => {
  const names = ['civil-ts', ...RIVALS, 'native']
  const cost = inRounds({
    ...Object.fromEntries(
      ['floor', ...names].map((name) => [name, () => figures('measure', name, KEPT)]),
    ),
    flatMap: () => figures('measure', 'flat-map', KEPT, 'checkedPipeline'),
  })
  const floor = cost('floor', 'readDate')
  const lead = (key: string): number =>
    Math.min(...RIVALS.map((rival) => cost(rival, key))) / cost('civil-ts', key)
  const mean = (keys: string[]): string =>
    `${times(geometricMean(keys.map(lead)))} over ${keys.length} (median ${times(median(keys.map(lead)))})`
  return [
    table(
      ['Job', ...names, 'Floors', 'Lead'],
      KEYS.map((key) => [
        WORKLOADS[key].title,
        ...names.map((name) => whole(cost(name, key))),
        times(cost('civil-ts', key) / floor),
        times(lead(key)),
      ]),
    ),
    `Geometric mean of the lead: ${[KEYS, Object.keys(CORE), Object.keys(EVERYDAY)].map(mean).join(', ')}. The floor is ${whole(floor)}.`,
    `The last job through fp-ts's E.flatMap: ${whole(cost('flatMap', 'checkedPipeline'))}`,
    `Bytes of heap for a date: ${names.map((name) => `${name} ${whole(cost(name, 'bytes'))}`).join(', ')}`,
  ]
}

/** BASELINE names another built checkout of this package, to time beside it. */
const pipelines = (): string[] => {
  const { BASELINE } = process.env
  const peers = Object.keys(PEERS)
  const names = {
    'civil-ts': '.',
    direct: 'direct',
    ...(BASELINE && { baseline: BASELINE }),
    ...Object.fromEntries(peers.map((name) => [name, name])),
  }
  const cost = inRounds(
    Object.fromEntries(
      Object.entries(names).map(([name, argument]) => [name, () => figures('pipelines', argument)]),
    ),
  )
  const lead =
    (others: string[]) =>
    (key: string): number =>
      Math.min(...others.map((name) => cost(name, key))) / cost('civil-ts', key)
  const mean = (others: string[]): string =>
    times(geometricMean(Object.keys(TITLES).map(lead(others))))
  return [
    table(
      ['Pipeline', ...Object.keys(names), 'Lead'],
      Object.entries(TITLES).map(([key, title]) => [
        title,
        ...Object.keys(names).map((name) => whole(cost(name, key))),
        times(lead(peers)(key)),
      ]),
    ),
    `Geometric mean of the lead: ${mean(peers)}${BASELINE ? `, and ${mean(['baseline'])} over the baseline` : ''}. direct takes ${mean(['direct'])} the time.`,
  ]
}

/** For a script whose keys are a job, a colon, and who does it. The ratio is the second over the first. */
const races = (script: string) => (): string[] => {
  const { costs = {} } = bestOf({ costs: () => figures(script) })
  const rows = Object.entries(costs).map(
    ([key, cost]) => [...key.split(': '), cost] as [string, string, number],
  )
  return [
    table(
      ['Job', 'Nanoseconds', 'Ratio'],
      [...new Set(rows.map(([job]) => job))].map((job) => {
        const own = rows.filter(([each]) => each === job)
        return [
          job,
          own.map(([, name, cost]) => `${name} ${whole(cost)}`).join(', '),
          own[0] && own[1] ? times(own[1][2] / own[0][2]) : '–',
        ]
      }),
    ),
  ]
}

/** BASELINE names another built checkout, as for the pipelines. ONLY picks jobs by their title. */
const breadth = (): string[] => {
  const { BASELINE, ONLY = '' } = process.env
  const runIn = (folder: string) => (): Costs => {
    process.env.LIBRARY = folder
    return figures('breadth', ONLY)
  }
  const { own = {}, baseline } = bestOf({
    own: runIn('.'),
    ...(BASELINE && { baseline: runIn(BASELINE) }),
  })
  const costs = Object.entries(own).map(
    ([key, cost]) => [...key.split('\t'), cost] as [string, string, number],
  )
  const rows = costs
    .filter(([, name]) => name === 'civil-ts')
    .map(([title, , ours]) => {
      const peers = costs.filter(([each, name]) => each === title && name !== 'civil-ts')
      const [, peer = '', theirs = NaN] = peers.sort((a, b) => a[2] - b[2])[0] ?? []
      const gain = (baseline?.[`${title}\tcivil-ts`] ?? NaN) / ours
      return { title, ours, peer, theirs, lead: theirs / ours, gain }
    })
    .sort((a, b) => a.lead - b.lead)
  const meanOf = (key: 'lead' | 'gain'): string => times(geometricMean(rows.map((row) => row[key])))
  return [
    table(
      [
        'Job, in nanoseconds',
        'civil-ts',
        'Fastest other',
        'Lead',
        ...(baseline ? ['Over the baseline'] : []),
      ],
      rows.map(({ title, ours, peer, theirs, lead, gain }) => [
        title,
        whole(ours),
        `${whole(theirs)}, ${peer}`,
        times(lead),
        ...(baseline ? [times(gain)] : []),
      ]),
    ),
    `Geometric mean of the lead: ${meanOf('lead')} over ${rows.length} jobs, of which ${rows.filter(({ lead }) => lead < 1).length} are lost${baseline ? `, and ${meanOf('gain')} over the baseline` : ''}.`,
  ]
}

const units = (): string[] => {
  const { floor = NaN, ...costs } = bestOf({ own: () => figures('units') }).own ?? {}
  const groups = new Map<string, string[]>()
  for (const [key, cost] of Object.entries(costs)) {
    const [call = '', ...unit] = key.split(' ')
    const floors = cost / floor
    groups.set(call, [...(groups.get(call) ?? []), `${unit.join(' ')} ${floors.toFixed(1)}`])
  }
  return [
    table(
      ['One unit or field', 'Floors'],
      [...groups].map(([call, each]) => [call, each.join(', ')]),
    ),
  ]
}

const business = (): string[] => {
  const { costs = {} } = bestOf({ costs: () => figures('business') })
  return [
    table(
      ['Business hours and periods, µs', 'civil-ts', 'A loop over temporal-polyfill', 'Lead'],
      Object.entries(costs)
        .filter(([title]) => !title.endsWith('by a loop'))
        .map(([title, cost]) => {
          const loop = costs[`${title}, by a loop`]
          return [title, cost.toFixed(1), whole(loop ?? Infinity), loop ? times(loop / cost) : '–']
        }),
    ),
  ]
}

const bodies = (): string[] => {
  const names = ['civil-ts', 'io-ts-types', 'zod with Dates']
  const cost = inRounds(
    Object.fromEntries(names.map((name) => [name, () => figures('bodies', name)])),
  )
  return [
    `Decoding a request body: ${names.map((name) => `${name} ${whole(cost(name, 'cost'))}`).join(', ')}`,
  ]
}

const recurrence = (): string[] => {
  const names = ['civil-ts', 'rrule', 'rrule-temporal']
  const {
    own = {},
    temporal = {},
    steps = {},
  } = bestOf({
    own: () => figures('recurrence', 'civil-ts'),
    temporal: () => figures('recurrence', 'rrule-temporal'),
    steps: () => figures('seeking'),
  })
  // rrule has one round, since it takes seconds for each call.
  const rivals = [figures('recurrence', 'rrule'), temporal]
  return [
    table(
      ['Rule in New York, µs', ...names, 'Lead'],
      Object.entries(own).map(([title, cost]) => {
        const others = rivals.map((rival) => rival[title] ?? NaN)
        return [
          title,
          ...[cost, ...others].map((each) => whole(each / 1000)),
          times(Math.min(...others) / cost),
        ]
      }),
    ),
    table(
      ['One step', 'ms'],
      Object.entries(steps).map(([title, cost]) => [title, `${Number(cost.toPrecision(2))}`]),
    ),
  ]
}

const asked = process.argv.slice(2)
console.log(
  `Node ${process.version}, ${cpus()[0]?.model}, ${cpus().length} cores. Nanoseconds per value.`,
)
for (const [name, part] of Object.entries({
  pipelines,
  run: races('straight-line'),
  calendars: races('calendars'),
  jobs,
  cold: () => cold(3 * ROUNDS),
  units,
  breadth,
  bodies,
  business,
  recurrence,
}))
  if (asked.length === 0 || asked.includes(name)) console.log(`\n${part().join('\n\n')}`)
