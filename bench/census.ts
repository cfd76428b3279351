// Nanoseconds per call for every function of the most used namespaces, all in one process, as in a
// program that uses them all: census.ts [PATTERN]. The calls are generated from the types, so a new
// function needs nothing here.
import * as civil from 'civil-ts'
import { apply, callFor, drawFor, type Callable } from '../scripts/compat/arguments.js'
import { picker } from '../scripts/compat/inputs.js'
import { checker, EXPORTS, type Export } from '../scripts/public-api.js'
import { runnerOf } from './runner.js'
import { time } from './timing.js'

const NAMESPACES = ['LocalDate', 'LocalTime', 'LocalDateTime', 'DateTime', 'Duration', 'Period']
const COUNT = 200
const library = civil as unknown as Record<string, Record<string, Callable>>
const only = new RegExp(process.argv[2] ?? '')

/** The arguments of calls that succeed, repeated if there are too few. */
const callsOf = ({ module, name, type }: Export): unknown[][][] => {
  const pick = picker(7)
  const calls: unknown[][][] = []
  for (let tries = 0; tries < 20 * COUNT && calls.length < COUNT; tries++) {
    const stages = callFor(drawFor(checker, pick, library, name), type)
    try {
      if ((apply(library[module]?.[name], library, stages) as { _tag?: string })?._tag !== 'Left')
        calls.push(stages.map((values) => values.map((make) => make(library))))
    } catch {
      // Its arguments do not fit together.
    }
  }
  if (calls.length === 0) throw new Error(`no generated call of ${module}.${name} succeeds`)
  return Array.from({ length: COUNT }, (_, at) => calls[at % calls.length] as unknown[][])
}

const runs = new Map<string, () => unknown>()
for (const each of EXPORTS) {
  const [name, start] = [`${each.module}.${each.name}`, library[each.module]?.[each.name]]
  if (NAMESPACES.includes(each.module) && typeof start === 'function' && only.test(name))
    runs.set(name, await runnerOf(name, start, callsOf(each)))
}
for (const run of runs.values()) run()
const costs = Array.from(runs, ([name, run]) => [name, time(run, undefined, 30) / COUNT])
console.log(JSON.stringify(Object.fromEntries(costs)))
