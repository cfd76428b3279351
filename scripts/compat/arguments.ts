// Calls of any export, generated from its type.
import * as t from 'io-ts'
import ts from 'typescript'
import {
  NUMBERS,
  patternSource,
  RECORDS,
  TEXTS,
  typedText,
  ZONES,
  type Library,
  type Pick,
} from './inputs.js'

/** An argument is made for one build, since a pattern, a reader or a codec belongs to its own. */
export type Argument = (library: Library) => unknown

export type Callable = (...values: unknown[]) => unknown

/** What the arguments of one call share, so that they often fit together. */
export interface Draw {
  readonly checker: ts.TypeChecker
  readonly pick: Pick
  readonly kind: string
  readonly text: () => string
  readonly pattern: Argument
}

const call = (library: Library, module: string, name: string, ...values: unknown[]): unknown =>
  (library[module]?.[name] as Callable)(...values)

/** A call that reads with a pattern gets text that `writer` wrote in it. */
export const drawFor = (
  checker: ts.TypeChecker,
  pick: Pick,
  writer: Library,
  name: string,
): Draw => {
  const letters = pick(['php', 'joda'] as const)
  const source = patternSource(pick, letters)
  const pattern: Argument = Object.assign(
    (library: Library) => call(library, 'Pattern', letters, source),
    { toJSON: () => `${letters}(${source})` },
  )
  const written = (): string => {
    const format = call(writer, 'DateTime', 'format', pattern(writer)) as Callable
    return (format(pick(RECORDS.DateTime ?? [])) as { right?: string }).right ?? ''
  }
  const text = (): string => {
    if (/^parse$|FromPattern$/.test(name)) return written()
    return /Loose|inferOrder/.test(name) && pick([true, true, true, false])
      ? typedText(pick)
      : pick(TEXTS)
  }
  return { checker, pick, kind: pick(['LocalDate', 'LocalDateTime', 'DateTime']), text, pattern }
}

/** The half of a record's type that no value has. */
const isSymbolHalf = (type: ts.Type): boolean =>
  type.isIntersection() && type.types.some(({ flags }) => flags & ts.TypeFlags.ESSymbol)

export const membersOf = (checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] => {
  const base = checker.getBaseConstraintOfType(type) ?? type
  return (base.isUnion() ? base.types : [base]).filter((each) => !isSymbolHalf(each))
}

export const tagOf = (checker: ts.TypeChecker, type: ts.Type): string | undefined => {
  const property = type.getProperty('_tag')
  const tag = property && checker.getTypeOfSymbol(property)
  return tag?.isStringLiteral() ? tag.value : undefined
}

const names = new WeakMap<ts.Type, string>()

/** Printing a type takes longer than most calls do. */
const nameOf = (checker: ts.TypeChecker, type: ts.Type): string => {
  if (!names.has(type)) names.set(type, checker.typeToString(checker.getNonNullableType(type)))
  return names.get(type) as string
}

const fixed = (value: unknown): Argument =>
  Object.assign(() => value, { toJSON: () => (typeof value === 'bigint' ? `${value}n` : value) })

const exported = (module: string, name: string): Argument =>
  Object.assign((library: Library) => library[module]?.[name], {
    toJSON: () => `${module}.${name}`,
  })

const listOf = (items: readonly Argument[]): Argument =>
  Object.assign((library: Library) => items.map((item) => item(library)), { toJSON: () => items })

const bagOf = (entries: readonly (readonly [string, Argument])[]): Argument =>
  Object.assign(
    (library: Library) => Object.fromEntries(entries.map(([key, item]) => [key, item(library)])),
    { toJSON: () => Object.fromEntries(entries) },
  )

const byName = ({ pick, kind, text }: Draw, name: string, type: string): Argument | undefined => {
  if (name === 'readEnd') return exported(kind, pick(['fromIso', 'fromSql']))
  if (name === 'is') return exported(kind, 'is')
  if (/^Bounded</.test(type)) return exported(kind, 'Bounded')

  if (type === 'TemporalValue') return fixed(temporalLike(pick, text()))
  if (type === 'Errors') return fixed(errorsIn(text()))
  if (type === 'Date') return fixed(new Date(pick(NUMBERS) * 1000))
  if (/^Literal</.test(type)) return fixed(text())
  return undefined
}

const errorsIn = (text: string): unknown => {
  const result = t.type({ day: t.number }).decode({ day: text })
  return result._tag === 'Left' ? result.left : []
}

const temporalLike = (pick: Pick, text: string): object => ({
  [Symbol.toStringTag]: `Temporal.${pick(['PlainDate', 'PlainTime', 'PlainDateTime', 'ZonedDateTime', 'Duration', 'PlainYearMonth'])}`,
  toString: () => text,
  withCalendar: () => text,
})

const stringFor = ({ pick, text }: Draw, name: string): string => {
  if (name === 'zone') return pick(ZONES)
  if (name === 'locale' || name === 'tags') return pick(['en-GB', 'fr', 'ja'])
  return name === 'source' ? patternSource(pick, pick(['php', 'joda'] as const)) : text()
}

const recordFor = ({ pick, kind }: Draw, tag: string): object => {
  const all = RECORDS[tag] ?? []
  const fitting = all.filter((each) => (each as { start?: { _tag: string } }).start?._tag === kind)
  return pick(fitting.length > 0 ? fitting : all)
}

/** In the first release a calendar was no plain data, so each build makes its own. */
const calendarLike = (record: object): Argument =>
  Object.assign(
    (library: Library) => (call(library, 'BusinessDays', 'of', record) as { right: unknown }).right,
    { toJSON: () => record },
  )

/** A value for a parameter or a key of this name and type. */
export const argumentFor = (draw: Draw, name: string, declared: ts.Type): Argument => {
  const { checker, pick, kind } = draw
  // Version 1.2 typed seven options as numbers too, for `map` alone.
  const members = membersOf(checker, declared).filter(
    ({ flags }) => name !== 'options' || !(flags & ts.TypeFlags.Number),
  )
  const isEndpoint =
    members.length === 3 && members.some((each) => tagOf(checker, each) === 'DateTime')
  const type =
    (isEndpoint && members.find((each) => tagOf(checker, each) === kind)) || pick(members)
  const isClock = name === 'clock' && members.some((each) => each.getCallSignatures().length > 0)
  if (isClock) return fixed(() => 1_709_164_800_000)
  if (type.flags & ts.TypeFlags.Undefined) return fixed(undefined)
  const special = byName(draw, name, nameOf(checker, declared))
  if (special) return special
  if (type.isLiteral()) return fixed(type.value)
  if (type.flags & ts.TypeFlags.BooleanLike) return fixed(pick([true, false]))
  if (type.flags & ts.TypeFlags.BigInt) return fixed(BigInt(Math.trunc(pick(NUMBERS)) || 0))
  if (type.flags & ts.TypeFlags.Number) return fixed(pick(NUMBERS))
  if (type.flags & ts.TypeFlags.String) return fixed(stringFor(draw, name))
  if (type.flags & ts.TypeFlags.Unknown)
    return fixed(pick([draw.text(), pick(NUMBERS), recordFor(draw, pick(Object.keys(RECORDS)))]))
  const tag = tagOf(checker, type)
  if (tag === 'Pattern') return draw.pattern
  if (tag === 'BusinessDays') return calendarLike(recordFor(draw, tag))
  if (type.getProperty('decode')) return exported('codecs', `${kind}FromISOString`)
  if (tag && tag in RECORDS) return fixed(recordFor(draw, tag))
  if (tag === 'Right') return fixed({ _tag: tag, right: pick(NUMBERS) })
  if (checker.isArrayType(type) || type.symbol?.name === 'Iterable') {
    const [item] = checker.getTypeArguments(type as ts.TypeReference)
    return listOf(
      Array.from({ length: pick([0, 1, 2, 3]) }, () => argumentFor(draw, name, item as ts.Type)),
    )
  }
  if (type.getCallSignatures().length > 0) return fixed((value: unknown) => value)
  const keys = type.getProperties()
  const isGiven = ({ flags, name: key }: ts.Symbol): boolean =>
    key === 'clock' || !(flags & ts.SymbolFlags.Optional) || pick([...keys.keys(), -1]) < 1
  return bagOf(
    keys
      .filter(isGiven)
      .map((key) => [key.name, argumentFor(draw, key.name, checker.getTypeOfSymbol(key))]),
  )
}

/** The parameters of each call in turn of a curried function. */
export const stagesOf = (type: ts.Type): (readonly ts.Symbol[])[] => {
  const [signature] = type.getCallSignatures()
  return signature ? [signature.parameters, ...stagesOf(signature.getReturnType())] : []
}

export const callFor = (draw: Draw, type: ts.Type): Argument[][] =>
  stagesOf(type).map((parameters) =>
    parameters.flatMap((each) => {
      const { dotDotDotToken } = (each.valueDeclaration ?? {}) as Partial<ts.ParameterDeclaration>
      if (dotDotDotToken) return []
      const declared = draw.checker.getTypeOfSymbol(each)
      // The present is never the same twice.
      return /^NowOptions/.test(nameOf(draw.checker, declared))
        ? argumentFor(draw, each.name, draw.checker.getNonNullableType(declared))
        : argumentFor(draw, each.name, declared)
    }),
  )

export const apply = (
  start: unknown,
  library: Library,
  stages: readonly (readonly Argument[])[],
): unknown =>
  stages.reduce((next, values) => (next as Callable)(...values.map((each) => each(library))), start)
