// What a call gave, as text that two builds can be compared by.
import { inspect } from 'node:util'
import fc from 'fast-check'
import type * as t from 'io-ts'
import type { Callable } from './arguments.js'
import { RECORDS } from './inputs.js'

/** What a codec, an instance or a lazy result is then asked. */
export interface Probe {
  readonly input: unknown
  readonly records: (tag: string) => unknown
}

const show = (value: unknown): string =>
  inspect(value, { depth: 12, breakLength: Infinity, compact: true })

/** A `Left`, a throw, or a guard's no. */
class Refusal {
  constructor(readonly text: string) {}
}

export const isRefusal = (outcome: string): boolean => /^(Left|threw|not of its type)/.test(outcome)

/** All but the message and its advice, which may be reworded. */
const fieldsOf = (error: object): string =>
  show(
    Object.fromEntries(
      Object.entries(error).filter(([key]) => key !== 'message' && key !== 'advice'),
    ),
  )

/** Our error, or io-ts's list, in which ours travel. */
const leftOf = (left: object): Refusal =>
  new Refusal(
    `Left ${
      Array.isArray(left)
        ? (left as { error?: object }[]).map(({ error }) => (error ? fieldsOf(error) : 'io-ts'))
        : fieldsOf(left)
    }`,
  )

const thrownOf = ({ name, cause }: Error): string =>
  `threw ${name}${cause ? ` ${fieldsOf(cause)}` : ''}`

const keysIn = (value: unknown): string[] =>
  typeof value === 'object' && value
    ? Object.entries(value).flatMap(([key, item]) => [key.replace(/\d+/, '0'), ...keysIn(item)])
    : []

const firstOf = (values: Iterable<unknown>): unknown[] => {
  const first: unknown[] = []
  for (const value of values) if (first.push(value) === 8) break
  return first
}

const tagIn = (codec: t.Any): string =>
  Object.keys(RECORDS).findLast((tag) => codec.name.startsWith(tag)) ?? 'LocalDate'

/** A value as data. */
const settle = (value: unknown, probe: Probe, module: string): unknown => {
  if (typeof value !== 'object' || !value || Array.isArray(value) || value instanceof Date)
    return value
  const bag = value as Record<string, unknown>
  if (bag._tag === 'Left') return leftOf(bag.left as object)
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
    if (probe.input !== undefined) return settle(codec.decode(probe.input), probe, module)
    const record = probe.records(tagIn(codec))
    return codec.is(record) ? codec.encode(record) : new Refusal('not of its type')
  }
  const [a, b] = [probe.records(module), probe.records(`${module} `)]
  return Object.fromEntries(
    Object.entries(bag).map(([key, item]) => [
      key,
      typeof item === 'function' ? (item as Callable)(a, b) : item,
    ]),
  )
}

export const outcomeOf = (run: () => unknown, probe: Probe, module: string): string => {
  try {
    const value = settle(run(), probe, module)
    return value instanceof Refusal ? value.text : show(value)
  } catch (error) {
    return thrownOf(error as Error)
  }
}
