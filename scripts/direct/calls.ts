// Calls of `civil-ts/direct` as source text. They are drawn loosely from each signature, and the
// compiler says which are well typed, and what type each gives.
import { resolve } from 'node:path'
import { DateTime } from 'civil-ts'
import ts from 'typescript'
import { membersOf, tagOf } from '../compat/arguments.js'
import { picker, type Pick } from '../compat/inputs.js'
import { NAMESPACES } from '../entry-points.js'
import { checker, DIRECT_EXPORTS, OVERRIDES, type Export } from '../public-api.js'
import { EXTREMES, SORTS } from './samples.js'

/** Gives one of the sensible values of a type, or perhaps one of the extreme ones. */
export type Choose = (sensible: readonly unknown[], extreme?: readonly unknown[]) => unknown

export interface Argument {
  readonly source: string
  readonly draw: (choose: Choose) => unknown
}

export interface Call {
  readonly of: Export
  /** The arguments of each call in turn of a curried function. */
  readonly stages: readonly (readonly Argument[])[]
}

const variable = (
  type: string,
  values: readonly unknown[],
  extreme = EXTREMES[type],
): Argument => ({
  source: `a<${type}>()`,
  draw: (choose) => choose(values, extreme),
})

const constant = (value: unknown, source = JSON.stringify(value)): Argument => ({
  source,
  draw: () => value,
})

const NUMBERS: Readonly<Record<string, readonly number[]>> = {
  increment: [1],
  year: [1600, 2024, 9999],
  month: [2, 3, 10],
  day: [1, 30, 31],
  count: [-3, 0, 1, 30],
}

const listOf = (items: readonly Argument[]): Argument => ({
  source: `[${items.map(({ source }) => source).join()}]`,
  draw: (choose) => items.map(({ draw }) => draw(choose)),
})

const bagOf = (entries: readonly (readonly [string, Argument])[]): Argument => ({
  source: `{${entries.map(([key, { source }]) => `${JSON.stringify(key)}: ${source}`).join()}}`,
  draw: (choose) => Object.fromEntries(entries.map(([key, { draw }]) => [key, draw(choose)])),
})

/** Options for which the compiler cannot tell a good value from a bug. */
const SPECIAL: Readonly<Record<string, Argument>> = {
  is: constant(DateTime.is, 'DateTime.is'),
  readEnd: constant(DateTime.fromIso, 'DateTime.fromIso'),
  microsecond: variable('number', [undefined]),
  millisecond: variable('number', [undefined]),
  clock: variable('() => number', [() => 1_709_164_800_000], [() => NaN]),
  LocaleOptions: variable(
    'LocaleOptions',
    [{}],
    [{ dateStyle: 'full', timeStyle: 'full', era: 'long' }],
  ),
  RelativeOptions: variable('RelativeOptions', [{}, { numeric: 'auto' }], [{ units: [] }]),
  UnitOptions: variable('UnitOptions', [{}], [{ units: [] }]),
  BoundaryOptions: variable('BoundaryOptions', [{}], [{ weekStart: 8 }]),
  RoundOptions: variable(
    'RoundOptions',
    [{}, { mode: 'ceil' }],
    [{ increment: 0 }, { increment: 7 }, { increment: 1e15 }, { weekStart: 8 }],
  ),
  SplitByOptions: variable('SplitByOptions', [{}, { whole: true }], [{ weekStart: 8 }]),
}

const isHint = (type: ts.Type): boolean => type.symbol?.name === 'Hint'

const argumentFor = (pick: Pick, kind: string, name: string, declared: ts.Type): Argument => {
  const shown = checker.typeToString(checker.getNonNullableType(declared))
  const special = SPECIAL[name] ?? SPECIAL[shown]
  if (special) return special
  const members = membersOf(checker, declared).filter(
    (each) => !isHint(each) && !checker.isTupleType(each),
  )
  const ofKind = members.filter((each) => tagOf(checker, each) === kind)
  const type = pick(ofKind.length > 0 ? ofKind : members)
  if (!type || type.flags & ts.TypeFlags.Undefined) return constant(undefined, 'undefined')
  const tag = tagOf(checker, type) ?? (name === 'locale' ? 'Locale' : shown)
  const sorts = SORTS.filter((each) => each.tag === tag && (each.kind ?? kind) === kind)
  if (sorts.length > 0) return ((sort) => variable(sort.type, sort.values))(pick(sorts))
  if (type.isLiteral()) return constant(type.value)
  if (type.flags & ts.TypeFlags.BooleanLike) return constant(pick([true, false]))
  if (type.flags & ts.TypeFlags.BigInt) return constant(1n, '1n')
  if (type.flags & ts.TypeFlags.Number) return variable('number', NUMBERS[name] ?? [1, 2, 3])
  if (type.flags & ts.TypeFlags.String) return constant(pick(['2024-03-31T01:00Z', 'FREQ=DAILY']))
  if (checker.isArrayType(type) || type.symbol?.name === 'Iterable') {
    const [item] = checker.getTypeArguments(type as ts.TypeReference)
    return listOf(pick([[1], [1, 2]]).map(() => argumentFor(pick, kind, name, item as ts.Type)))
  }
  const keys = type.getProperties().filter((key) => key.name !== '_tag')
  const isGiven = ({ flags, name: key }: ts.Symbol): boolean =>
    key === 'clock' || !(flags & ts.SymbolFlags.Optional) || pick([...keys.keys(), 0]) === 0
  const entries = keys
    .filter(isGiven)
    .map((key) => {
      const keyType = checker.getNonNullableType(checker.getTypeOfSymbol(key))
      return [key.name, argumentFor(pick, kind, key.name, keyType)] as const
    })
    .filter(([, { source }]) => source !== 'undefined')
  // An amount with no count is no sensible one.
  return entries.length === 0 && name === 'amount'
    ? argumentFor(pick, kind, name, declared)
    : bagOf(entries)
}

const stagesFor = (pick: Pick, kind: string, type: ts.Type): Argument[][] => {
  const signature = pick(type.getCallSignatures())
  if (!signature) return []
  const values = signature.parameters.map((each) => {
    const declared = checker.getTypeOfSymbol(each)
    const isNow = /NowOptions/.test(checker.typeToString(declared))
    return argumentFor(
      pick,
      kind,
      each.name,
      isNow ? checker.getNonNullableType(declared) : declared,
    )
  })
  const given = values.slice(0, values.findLastIndex(({ source }) => source !== 'undefined') + 1)
  return [given, ...stagesFor(pick, kind, signature.getReturnType())]
}

/** All that `direct` has of its own, and what it shares that may hand a `ZonedDateTime` on. */
export const FUNCTIONS: readonly Export[] = DIRECT_EXPORTS.filter(
  (each) =>
    each.type.getCallSignatures().length > 0 &&
    each.isValue &&
    each.module !== 'direct/Result' &&
    // Its text is checked by its type, which has tests of its own.
    each.name !== 'literal' &&
    (OVERRIDES.includes(each) || /<\w extends (Endpoint|readonly)/.test(each.text)),
)

const pathOf = ({ module, name }: Export): string => `${module.replace('direct/', '')}.${name}`
const called = (stages: Call['stages']): string =>
  stages.map((values) => `(${values.map(({ source }) => source).join()})`).join('')

export const sourceOf = ({ of, stages }: Call): string => pathOf(of) + called(stages)

const TYPES = [
  'ZonedDateTime',
  'DateStep',
  ...Object.keys(SPECIAL).filter((name) => name.endsWith('Options')),
]
const HEAD = [
  `import { ${[...NAMESPACES, ...TYPES.map((name) => `type ${name}`)].join()} } from 'civil-ts/direct'`,
  'declare const a: <A>() => A',
]

const drawn = (of: Export): Call[] => {
  const pick = picker(20_240_229)
  const calls = Array.from({ length: 60 }, () => ({
    of,
    stages: stagesFor(pick, pick(['LocalDate', 'LocalDateTime', 'DateTime', 'DateTime']), of.type),
  }))
  return [...new Map(calls.map((call) => [sourceOf(call), call])).values()]
}

/** The calls that compile against the built package, each with the type of its answer. */
export const wellTypedCalls = () => {
  const calls = FUNCTIONS.flatMap(drawn)
  const name = resolve('test/calls.virtual.ts')
  const text = [...HEAD, ...calls.map(sourceOf)].join(';\n')
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.Node16,
    types: [],
  }
  const host = ts.createCompilerHost(options)
  const { readFile } = host
  host.readFile = (file) => (resolve(file) === name ? text : readFile(file))
  const program = ts.createProgram([name], options, host)
  const file = program.getSourceFile(name) as ts.SourceFile
  const lineOf = (at = 0): number => file.getLineAndCharacterOfPosition(at).line
  const refused = new Set(program.getSemanticDiagnostics(file).map(({ start }) => lineOf(start)))
  const types = program.getTypeChecker()
  return {
    checker: types,
    calls: calls.flatMap((call, at) => {
      const { expression } = file.statements[HEAD.length + at] as ts.ExpressionStatement
      return refused.has(HEAD.length + at)
        ? []
        : { ...call, type: types.getTypeAtLocation(expression) }
    }),
  }
}

/** A program that compiles if each call gives the same type inside fp-ts's `pipe`, `flow` and `map`. */
export const inferenceProgram = (calls: readonly Call[]): string => {
  const piped = calls.filter(
    ({ stages }) => stages.at(-1)?.length === 1 && !stages.at(-1)?.[0]?.source.startsWith('{'),
  )
  const lines = piped.map((call) => {
    const step = sourceOf({ ...call, stages: call.stages.slice(0, -1) })
    const ways = [
      `pipe(value, ${step})`,
      `flow(() => value, ${step})()`,
      `item(pipe([value], RA.map(${step})))`,
    ]
    return `{ const value = ${call.stages.at(-1)?.[0]?.source}, plain = ${step}(value), ${ways.map((way, at) => `way${at} = ${way}`).join()}; same<typeof plain>()(${ways.map((_, at) => `way${at}`).join()}) }`
  })
  return [
    ...HEAD,
    "import { flow, pipe } from 'fp-ts/lib/function.js'",
    "import * as RA from 'fp-ts/lib/ReadonlyArray.js'",
    'declare const item: <A>(items: readonly A[]) => A',
    'type Same<A, B> = [A, B] extends [B, A] ? B : never',
    'declare const same: <A>() => <B, C, D>(...ways: [Same<A, B>, Same<A, C>, Same<A, D>] & [B, C, D]) => void',
    ...lines,
  ].join('\n')
}
