import * as t from 'io-ts'
import { describe, withArticle, withoutAdvice, type CivilError } from '../../data/errors.js'
import { descriptionOf } from './description.js'
import { mayBeForeign } from './foreign.js'
import { pathOf } from './path.js'

/** One wrong field. */
export interface Problem {
  /** The keys that lead to it, array indexes included, as io-ts gives them. */
  readonly path: readonly string[]
  /** The reason, without the path. */
  readonly message: string
  /** Present where one of this package's codecs refused the field. */
  readonly error?: CivilError
}

interface Refused extends t.ValidationError {
  readonly error?: CivilError
}

const printKey = (key: string): string => (/^[\w$-]{1,64}$/.test(key) ? key : describe(key))

/** The message holds the path too, because `PathReporter` shows a message alone. */
export const refusal = (
  value: unknown,
  context: t.Context,
  cause: CivilError,
): t.Validation<never> => {
  // A reader's advice is for its caller. This message goes to a client, who can change only what it sends.
  const error = cause.advice ? withoutAdvice(cause, cause.advice.toSender).left : cause
  const path = pathOf(context).map(printKey).join('.')
  const explained: Refused = {
    value,
    context,
    message: path ? `${path}: ${error.message}` : error.message,
    error,
  }
  return { _tag: 'Left', left: [explained] }
}

export const causeOf = (errors: t.Errors): CivilError | undefined =>
  (errors as Refused[]).find(({ error }) => error)?.error

/** io-ts makes the name of an object or an array from those of its parts, which are names of ours. */
const nameFor = (codec: t.Decoder<unknown, unknown> | undefined): string | undefined => {
  if (!codec || descriptionOf(codec).form || !/\wFrom[A-Z]/.test(codec.name)) return codec?.name
  return /^(\w*Array<|\[)/.test(codec.name) ? 'an array' : 'an object'
}

/** What a value is, without any of it: it may be a password. */
const kindOf = (value: unknown): string => {
  if (value === null || value === undefined) return `${value}`
  if (Array.isArray(value)) return 'an array'
  return value instanceof Date ? 'a Date' : withArticle(typeof value)
}

const problemAt = (
  path: readonly string[],
  errors: t.Errors,
  tried: ReadonlySet<unknown>,
): Problem => {
  const ours = (errors as Refused[]).filter(({ error }) => error)
  const error = ours.some((each) => mayBeForeign(each, tried)) ? undefined : ours[0]?.error
  if (error) return { path, message: error.message, error }
  const expected = new Set(errors.map(({ context }) => nameFor(context.at(-1)?.type)))
  const message = (errors as Refused[]).find((each) => each.message && !each.error)?.message
  return {
    path,
    message: message ?? `expected ${[...expected].join(' or ')}, got ${kindOf(errors[0]?.value)}`,
  }
}

/**
 * One entry for each wrong field, even inside unions.
 *
 * @category Bounds and errors
 * @example
 * const Row = t.type({ born: t.union([C.LocalDateFromISOString, t.null]) })
 * pipe(Row.decode({ born: '2023-13-01' }), E.mapLeft((errors) => C.report(errors).map(({ path }) => path)))
 * // => E.left([['born']])
 */
export const report = (errors: t.Errors): readonly Problem[] => {
  const byPath = new Map<string, { path: string[]; errors: t.Errors }>()
  const [parents, tried] = [new Set<string>(), new Set<unknown>()]
  for (const error of errors) {
    const path = pathOf(error.context)
    let key = ''
    for (const step of path) {
      parents.add(key)
      key += `${step.length}:${step}`
    }
    const entry = byPath.get(key) ?? { path, errors: [] }
    entry.errors.push(error)
    byPath.set(key, entry)
    for (const { type } of error.context) tried.add(type)
  }

  // That an object is not null is no news once one of its fields is named.
  return [...byPath]
    .filter(([key]) => !parents.has(key))
    .map(([, entry]) => problemAt(entry.path, entry.errors, tried))
}
