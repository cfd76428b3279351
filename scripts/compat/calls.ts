// The same calls to two builds.
import type { Difference } from './allowed.js'
import { apply, callFor, drawFor, type Argument, type Draw } from './arguments.js'
import { NUMBERS, picker, RECORDS, type Library } from './inputs.js'
import { isRefusal, outcomeOf, type Probe } from './outcomes.js'
import type { Build } from './releases.js'
import { declarationsOf } from './signatures.js'
import { downgraded, inCommon, upgraded, upgradedName } from './upgrade.js'

const PLACES = [...Array(1000).keys()]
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

interface Call {
  readonly module: string
  readonly name: string
  readonly stages: readonly (readonly Argument[])[]
  readonly probe: Probe
}

const ask = (library: Library, call: Call, adapt: (value: unknown) => unknown): string => {
  const { module, name, probe } = call
  const stages = call.stages.map((stage) =>
    stage.map((each) => (from: Library) => adapt(each(from))),
  )
  const adapted = { input: adapt(probe.input), records: (tag: string) => adapt(probe.records(tag)) }
  return inCommon(outcomeOf(() => apply(library[module]?.[name], library, stages), adapted, module))
}

const inputOf = ({ module, stages, probe }: Call): string =>
  JSON.stringify([stages, module === 'codecs' ? probe.input : undefined])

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
      const call = { module, name, stages, probe }
      const was = ask(old.library, call, downgraded)
      const is = ask(now.library, { ...call, name: upgradedName(name) }, upgraded)
      answered += Number(!isRefusal(was))
      if (was !== is) differences.push({ subject, input: inputOf(call), was, is })
    }
    if (answered === before)
      differences.push({ subject, input: 'every call', was: 'never answered', is: 'not compared' })
  }
  return { differences, answered }
}
