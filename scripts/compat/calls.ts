// The same calls to two builds.
import { inspect } from 'node:util'
import fc from 'fast-check'
import type * as t from 'io-ts'
import type { Difference } from './allowed.js'
import { apply, callFor, drawFor, type Argument, type Callable, type Draw } from './arguments.js'
import { NUMBERS, picker, RECORDS, type Library } from './inputs.js'
import type { Build } from './releases.js'
import { declarationsOf } from './signatures.js'

const REFUSED = 'refused'

const show = (value: unknown): string =>
  inspect(value, { depth: 12, breakLength: Infinity, compact: true })

const keysIn = (value: unknown): string[] =>
  typeof value === 'object' && value
    ? Object.entries(value).flatMap(([key, item]) => [key.replace(/\d+/, '0'), ...keysIn(item)])
    : []

const firstOf = (values: Iterable<unknown>): unknown[] => {
  const first: unknown[] = []
  for (const value of values) if (first.push(value) === 8) break
  return first
}

/** What a codec, an instance or a lazy result is then asked. */
interface Probe {
  readonly input: unknown
  readonly records: (tag: string) => unknown
}

const tagIn = (codec: t.Any): string =>
  Object.keys(RECORDS).findLast((tag) => codec.name.startsWith(tag)) ?? 'LocalDate'

/** A value as data, so that two can be compared. */
const settle = (value: unknown, probe: Probe, module: string): unknown => {
  if (typeof value !== 'object' || !value || Array.isArray(value) || value instanceof Date)
    return value
  const bag = value as Record<string, unknown>
  if (bag._tag === 'Left') return REFUSED
  if (bag._tag === 'Right') return settle(bag.right, probe, module)
  if (bag._tag === 'Pattern') return 'a pattern'
  if (Symbol.iterator in value) return firstOf(value as Iterable<unknown>)
  if (value instanceof fc.Arbitrary)
    return [...new Set(fc.sample(value, { seed: 1, numRuns: 200 }).flatMap(keysIn))].sort()
  if ('runBeforeEach' in value)
    return fc.check(value as fc.IProperty<unknown>, { seed: 1, numRuns: 5, endOnFailure: true })
      .failed
  if ('~standard' in value)
    return Object.keys(
      ((bag['~standard'] as Record<string, Callable>).validate?.(probe.input) ?? {}) as object,
    )
  if ('decode' in value) {
    const codec = value as t.Any
    const record = probe.records(tagIn(codec))
    return probe.input === undefined
      ? codec.is(record)
        ? codec.encode(record)
        : REFUSED
      : settle(codec.decode(probe.input), probe, module)
  }
  const [a, b] = [probe.records(module), probe.records(`${module} `)]
  return Object.fromEntries(
    Object.entries(bag).map(([key, item]) => [
      key,
      typeof item === 'function' ? (item as Callable)(a, b) : item,
    ]),
  )
}

const outcomeOf = (run: () => unknown): string => {
  try {
    const value = run()
    return value === REFUSED ? value : show(value)
  } catch {
    return REFUSED
  }
}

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

/** Readers of text get more calls, since most text is for another reader. */
const runsFor = (module: string, name: string): number => {
  if (module.startsWith('testing')) return 3
  if (/Loose|^(parse|format)$/.test(name)) return 3000
  return /^(from|literal|setText)/.test(name) || module === 'codecs' ? 1000 : 200
}

export const compareCalls = (
  old: Build,
  now: Build,
): { differences: Difference[]; answered: number } => {
  const { checker, declared } = declarationsOf(old.folder)
  const differences: Difference[] = []
  let answered = 0
  for (const { module, name, type } of declared) {
    if (!type) continue
    const [pick, subject, before] = [picker(20_240_229), `${module}.${name}`, answered]
    for (let run = 0; run < runsFor(module, name); run++) {
      const draw = drawFor(checker, pick, old.library, name)
      const [stages, probe] = [callFor(draw, type), probeFor(draw, name)]
      // Some calls pass what `Array#map` adds.
      const last = stages.at(-1)
      if (run % 10 === 9 && stages[0]?.length === 1) stages[0].push(...MAP_EXTRAS)
      else if (run % 10 === 8 && last?.length === 1) last.push(...MAP_EXTRAS)
      const outcome = (library: Library): string =>
        outcomeOf(() => settle(apply(library[module]?.[name], library, stages), probe, module))
      const [was, is] = [outcome(old.library), outcome(now.library)]
      answered += Number(was !== REFUSED)
      if (was !== is)
        differences.push({
          subject,
          input: JSON.stringify([stages, module === 'codecs' ? probe.input : undefined]),
          was,
          is,
        })
    }
    if (answered === before)
      differences.push({ subject, input: 'every call', was: 'never answered', is: 'not compared' })
  }
  return { differences, answered }
}

const MAP_EXTRAS: readonly Argument[] = [() => 1, () => []]
