import * as t from 'io-ts'
import { describe, invalidArgument } from '../../data/errors.js'
import { type Result, right } from '../../data/result.js'
import { type Description, descriptionOf } from '../shared/description.js'
import { intersectionOf } from './intersections.js'
import type { JsonSchema } from './names.js'
import { objectSchema, takesAnything, takesNull } from './parts.js'
import { RECORD_FORMS } from './record-forms.js'
import type { Dialect } from './targets.js'
import { TEXT_FORMS } from './text-forms.js'
import { unionOf } from './unions.js'

/** The members that io-ts's combinators have, of which each has some. */
interface Structure extends t.Any {
  readonly _tag?: string
  readonly type: t.Any
  readonly types: readonly t.Any[]
  readonly props: Readonly<Record<string, t.Any>>
  readonly domain: t.Any
  readonly codomain: t.Any
  readonly keys: object
  readonly value: unknown
}

interface Walk {
  readonly dialect: Dialect
  /** What a codec reads, or what it decodes to. */
  readonly side: 'input' | 'output'
  /** Whether the schema must be that of the value itself, and not of its JSON. */
  readonly isLiteral: boolean
  readonly names: Map<unknown, string>
  readonly definitions: Record<string, JsonSchema>
  /** The codecs that could not be seen into, each with its path. */
  readonly opaque: string[]
}

const SIMPLE: Readonly<Record<string, JsonSchema>> = {
  StringType: { type: 'string' },
  NumberType: { type: 'number' },
  BooleanType: { type: 'boolean' },
  UnknownType: {},
  AnyType: {},
  AnyArrayType: { type: 'array', items: {} },
  AnyDictionaryType: { type: 'object', additionalProperties: {} },
  ObjectType: {
    anyOf: [
      { type: 'object', additionalProperties: {} },
      { type: 'array', items: {} },
    ],
  },
  // JSON has no such values.
  UndefinedType: { not: {} },
  VoidType: { not: {} },
  NeverType: { not: {} },
}

const mayBeAbsent = (codec: t.Any, { side }: Walk): boolean =>
  side === 'input' ? codec.decode(undefined)._tag === 'Right' : codec.is(undefined)

/** The keys of a record's domain, where io-ts can list them, and so requires them all. */
const keysOfDomain = (codec: t.Any): string[] | undefined => {
  const { _tag, value, keys, types } = codec as Structure
  if (_tag === 'LiteralType') return typeof value === 'string' ? [value] : undefined
  if (_tag === 'KeyofType') return Object.keys(keys)
  const members = _tag === 'UnionType' ? types.map(keysOfDomain) : [undefined]
  return members.every(Boolean) ? (members as string[][]).flat() : undefined
}

const objectOf = (
  props: Structure['props'],
  isPartial: boolean,
  path: string[],
  walk: Walk,
): JsonSchema => {
  const entries = Object.entries(props)
  const required = isPartial
    ? []
    : entries.filter(([, codec]) => !mayBeAbsent(codec, walk)).map(([key]) => key)
  return objectSchema(
    entries.map(([key, codec]) => [key, schemaOf(codec, [...path, key], walk)]),
    required,
  )
}

const recordOf = ({ domain, codomain }: Structure, path: string[], walk: Walk): JsonSchema => {
  const keys = keysOfDomain(domain)
  return keys
    ? objectOf(Object.fromEntries(keys.map((key) => [key, codomain])), false, path, walk)
    : { type: 'object', additionalProperties: schemaOf(codomain, [...path, '*'], walk) }
}

const membersOfUnion = ({ types }: Structure, path: string[], walk: Walk): JsonSchema[] => {
  const members = types
    .filter((codec) => !['UndefinedType', 'VoidType'].includes((codec as Structure)._tag ?? ''))
    .map((codec) => schemaOf(codec, path, walk))
  // To be told from another member, a reference has to show what it is.
  const hasRivals = members.filter((each) => each !== walk.dialect.null).length > 1
  return hasRivals ? members.map((each) => writtenOut(each, walk)) : members
}

/** The definition in place of a reference, unless it is still being written. */
const writtenOut = (schema: JsonSchema, { definitions }: Walk): JsonSchema =>
  definitions[String(schema.$ref).split('/')[2] ?? ''] ?? schema

/** Strict validators want a tuple of one length, so there is one for each that may be left off. */
const tupleOf = ({ types }: Structure, path: string[], walk: Walk): JsonSchema => {
  const { dialect } = walk
  const items = types.map((codec, index) => schemaOf(codec, [...path, `${index}`], walk))
  const least = types.findLastIndex((codec) => !mayBeAbsent(codec, walk)) + 1
  const ofLength = (length: number): JsonSchema => ({
    ...(length > 0 && { [dialect.tupleItems ?? 'items']: items.slice(0, length) }),
    minItems: length,
    maxItems: length,
  })
  if (!dialect.tupleItems)
    return {
      type: 'array',
      items: unionOf(items, dialect),
      minItems: least,
      maxItems: items.length,
    }
  const lengths = Array.from({ length: items.length - least + 1 }, (_, more) => least + more)
  return {
    type: 'array',
    ...(lengths.length > 1 ? { anyOf: lengths.map(ofLength) } : ofLength(least)),
  }
}

/** A brand may be given any name, so the codec itself is asked too. */
const isInteger = (codec: Structure): boolean =>
  ['Int', 'Integer'].includes(codec.name) &&
  (codec.type as Structure)._tag === 'NumberType' &&
  !codec.is(1.5)

/** A wrapper such as `fromNullable` keeps the structure of a codec, and reads null besides. */
const withNullIfRead = (schema: JsonSchema, codec: Structure, walk: Walk): JsonSchema => {
  const readsNull = (each: t.Any): boolean => each.decode(null)._tag === 'Right'
  const isDescribed = codec._tag === 'RecursiveType' ? readsNull(codec.type) : takesNull(schema)
  return walk.side === 'input' && !isDescribed && readsNull(codec)
    ? unionOf([schema, walk.dialect.null], walk.dialect)
    : schema
}

const referenceTo = (codec: Structure, path: string[], walk: Walk): JsonSchema => {
  // The definition, unlike the codec, is the same for a copy that `withJsonSchema` made.
  let name = walk.names.get(codec.type)
  if (name === undefined) {
    const own = codec.name.replace(/\W/g, '_')
    name = [...walk.names.values()].includes(own) ? `${own}_${walk.names.size}` : own
    walk.names.set(codec.type, name)
    walk.definitions[name] = schemaOf(codec.type, path, walk)
  }
  return { $ref: `#/${walk.dialect.definitions}/${name}` }
}

const placeOf = (path: string[]): string =>
  ` at ${path.length > 0 ? describe(path.join('.')) : 'the top'}`

const byStructure = (codec: Structure, path: string[], walk: Walk): JsonSchema => {
  switch (codec._tag) {
    case 'NullType':
      return walk.dialect.null
    case 'LiteralType':
      return { type: typeof codec.value, ...walk.dialect.constant(codec.value) }
    case 'KeyofType':
      return Object.keys(codec.keys).length > 0
        ? { type: 'string', enum: Object.keys(codec.keys) }
        : { not: {} }
    case 'RefinementType':
      return isInteger(codec) ? { type: 'integer' } : schemaOf(codec.type, path, walk)
    case 'ReadonlyType':
    case 'ExactType':
      return schemaOf(codec.type, path, walk)
    case 'ArrayType':
    case 'ReadonlyArrayType':
      return { type: 'array', items: schemaOf(codec.type, [...path, '*'], walk) }
    case 'InterfaceType':
    case 'StrictType':
    case 'PartialType':
      return objectOf(codec.props, codec._tag === 'PartialType', path, walk)
    case 'DictionaryType':
      return recordOf(codec, path, walk)
    case 'UnionType':
      return unionOf(membersOfUnion(codec, path, walk), walk.dialect)
    case 'IntersectionType':
      return intersectionOf(
        codec.types.map((part) => writtenOut(schemaOf(part, path, walk), walk)),
        walk.dialect,
      )
    case 'TupleType':
      return tupleOf(codec, path, walk)
    case 'RecursiveType':
      return referenceTo(codec, path, walk)
    default: {
      const simple = SIMPLE[codec._tag ?? '']
      if (!simple) walk.opaque.push(describe(codec.name) + placeOf(path))
      return simple ?? {}
    }
  }
}

const byDescription = (
  codec: t.Any,
  { form, record, like }: Description,
  path: string[],
  walk: Walk,
): JsonSchema => {
  if (form?.endsWith('FromDate') && walk.isLiteral && walk.side === 'input')
    walk.opaque.push(`${describe(codec.name)}, which reads only a Date,${placeOf(path)}`)
  if (form && (walk.side === 'input' || !TEXT_FORMS[form].record))
    return TEXT_FORMS[form].schemaIn(walk.dialect)
  const decoded = form ? TEXT_FORMS[form].record : record
  if (decoded && (walk.side === 'output' || !like))
    return schemaOf(RECORD_FORMS[decoded], path, walk)
  return like ? schemaOf(like, path, walk) : byStructure(codec as Structure, path, walk)
}

const schemaOf = (codec: t.Any, path: string[], walk: Walk): JsonSchema => {
  const description = descriptionOf(codec)
  const { adds } = description
  const known = walk.opaque.length
  const own = withNullIfRead(
    byDescription(codec, description, path, walk),
    codec as Structure,
    walk,
  )
  // What was added speaks of the input, which is the output only where nothing is converted.
  if (!adds || (walk.side === 'output' && codec.encode !== t.identity)) return own
  if (!takesAnything(adds)) walk.opaque.length = known
  // Before 2020-12, what stands beside a reference is ignored.
  return { ...(own.$ref ? { allOf: [own] } : own), ...walk.dialect.annotated(adds) }
}

export const jsonSchemaOf = (
  codec: t.Any,
  dialect: Dialect,
  side: Walk['side'],
  isLiteral = false,
): Result<JsonSchema> => {
  const walk: Walk = { dialect, side, isLiteral, names: new Map(), definitions: {}, opaque: [] }
  const schema = schemaOf(codec, [], walk)
  if (walk.opaque.length > 0)
    return invalidArgument(
      'codec',
      `no schema is known for the codec ${walk.opaque[0]}${side === 'input' ? ': describe it with withJsonSchema' : ''}`,
    )
  // Tools look for the type at the top, so a reference there is written out.
  const top = writtenOut(schema, walk)
  const whole = walk.names.size > 0 ? { ...top, [dialect.definitions]: walk.definitions } : top
  // A copy, since its parts are shared and callers add to it.
  return right(JSON.parse(JSON.stringify(whole)) as JsonSchema)
}
