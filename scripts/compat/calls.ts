// The same calls to two builds.
import type { Difference } from './allowed.js'
import { apply, callFor, drawFor, type Argument, type Draw } from './arguments.js'
import { ADDED_KEY, held, WAYS_TO_HOLD, type WayToHold } from './held.js'
import { NUMBERS, picker, RECORDS, type Library } from './inputs.js'
import { isRefusal, outcomeOf, type Probe } from './outcomes.js'
import type { Build } from './releases.js'
import { declarationsOf } from './signatures.js'

const PLACES = [...Array(1000).keys()]
const MAP_EXTRAS: readonly Argument[] = [() => 1, () => []]
const WAYS = Object.keys(WAYS_TO_HOLD) as WayToHold[]

const probeFor = ({ pick, text }: Draw, name: string): Probe => {
  const at = pick(PLACES)
  const records = (tag: string): unknown => {
    const all = RECORDS[tag.trim()] ?? []
    return all[(at + tag.length) % all.length]
  }
  const other = /Record/.test(name) ? records(pick(Object.keys(RECORDS))) : pick(NUMBERS)
  const ends = { start: text(), end: text() }
  return { input: pick([undefined, text(), text(), /Ends/.test(name) ? ends : other]), records }
}

/** Readers of text get more calls, since most text is for another reader. So do the options of arithmetic. */
const runsFor = (module: string, name: string): number => {
  if (module.startsWith('testing')) return 3
  if (/Loose|^(parse|format|plus|minus)$/.test(name)) return 3000
  return /^(from|literal|setText)/.test(name) || module === 'codecs' ? 1000 : 200
}

/** How many calls that were answered are made again, for each way to hold their records. */
const HELD_CALLS = 25

interface Call {
  readonly module: string
  readonly name: string
  readonly stages: readonly (readonly Argument[])[]
  readonly probe: Probe
}

const ask = (library: Library, { module, name, stages, probe }: Call): string =>
  outcomeOf(() => apply(library[module]?.[name], library, stages), probe, module)

const holding = (way: WayToHold, { stages, probe, ...call }: Call): Call => ({
  ...call,
  stages: stages.map((values) => values.map((value) => (library) => held(way, value(library)))),
  probe: { input: held(way, probe.input), records: (tag) => held(way, probe.records(tag)) },
})

/** An answer may carry on the class, the added key or the missing `null` of its argument. */
const bare = (outcome: string): string =>
  outcome.replace(new RegExp(`Row |, ${ADDED_KEY}: 1|, zone: null`, 'g'), '')

const inputOf = ({ module, stages, probe }: Call): string =>
  JSON.stringify([stages, module === 'codecs' ? probe.input : undefined])

/** For a call to which both builds gave `plain`. */
const heldDifferences = (old: Build, now: Build, call: Call, plain: string): Difference[] =>
  WAYS.flatMap((way) => {
    const [was, is] = [old, now].map(({ library }) => ask(library, holding(way, call))) as [
      string,
      string,
    ]
    if (was === is) return []
    const named = (outcome: string): string => {
      if (bare(outcome) !== bare(plain)) return outcome
      return `as for the plain record${outcome.includes(ADDED_KEY) ? ', with the key' : ''}`
    }
    if (named(was) === named(is)) return []
    const subject = `${call.module}.${call.name}`
    return { subject, input: `${way}: ${inputOf(call)}`, was: named(was), is: named(is) }
  })

export const compareCalls = (
  old: Build,
  now: Build,
  subjects = /./,
): { differences: Difference[]; answered: number } => {
  const { checker, declared } = declarationsOf(old.folder)
  const differences: Difference[] = []
  let answered = 0
  for (const { module, name, type } of declared) {
    const [pick, subject, before] = [picker(20_240_229), `${module}.${name}`, answered]
    if (!type || !subjects.test(subject)) continue
    for (let run = 0; run < runsFor(module, name); run++) {
      const draw = drawFor(checker, pick, old.library, name)
      const [stages, probe] = [callFor(draw, type), probeFor(draw, name)]
      // Some calls pass what `Array#map` adds.
      const last = stages.at(-1)
      if (run % 10 === 9 && stages[0]?.length === 1) stages[0].push(...MAP_EXTRAS)
      else if (run % 10 === 8 && last?.length === 1) last.push(...MAP_EXTRAS)
      const call = { module, name, stages, probe }
      const [was, is] = [ask(old.library, call), ask(now.library, call)]
      answered += Number(!isRefusal(was))
      if (was !== is) differences.push({ subject, input: inputOf(call), was, is })
      else if (!isRefusal(was) && answered - before <= HELD_CALLS && !module.startsWith('testing'))
        differences.push(...heldDifferences(old, now, call, was))
    }
    if (answered === before)
      differences.push({ subject, input: 'every call', was: 'never answered', is: 'not compared' })
  }
  return { differences, answered }
}
