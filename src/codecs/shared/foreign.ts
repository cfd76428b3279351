// Whether a value that one of our codecs refused may have been meant for another member of a union.
// It could then be anything, a password too, and must not be quoted.
import type * as t from 'io-ts'
import { descriptionOf } from './description.js'
import { pathOf } from './path.js'

/** The members that io-ts's combinators have, of which each has some. */
interface Structure extends t.Any {
  readonly _tag?: string
  readonly type?: Structure
  readonly types?: readonly Structure[]
  readonly props?: Readonly<Record<string, Structure>>
  readonly codomain?: Structure
}

export const isOurs = (codec: object): boolean => {
  const { form, record, like } = descriptionOf(codec)
  return (form ?? record ?? like) !== undefined
}

/** Whether a codec may take a value like this one at a path, for all that its structure shows. */
const mayTake = (
  codec: Structure | undefined,
  path: readonly string[],
  value: unknown,
): boolean => {
  if (!codec || isOurs(codec)) return false
  const [key, ...rest] = path
  const { _tag = '', type, types, props, codomain } = codec
  if (/Array|Tuple/.test(_tag) || props || codomain)
    return (
      key !== undefined &&
      mayTake(props?.[key] ?? codomain ?? type ?? types?.[Number(key)], rest, value)
    )
  if (type || types) return (types ?? [type]).some((each) => mayTake(each, path, value))
  // A codec of somebody's own shows nothing.
  return _tag === '' || (key === undefined && codec.is(value))
}

/** `tried` has each codec that was asked, which in a tagged union is only the member with the right tag. */
export const mayBeForeign = (
  { context, value }: t.ValidationError,
  tried: ReadonlySet<unknown>,
): boolean =>
  context.some(({ type }, at) => {
    let union: Structure | undefined = type as Structure
    while (union?.type && !/Array/.test(union._tag ?? '') && !isOurs(union)) union = union.type
    if (union?._tag !== 'UnionType') return false
    const path = pathOf(context).slice(pathOf(context.slice(0, at + 1)).length)
    return union.types?.some((member) => tried.has(member) && mayTake(member, path, value))
  })
