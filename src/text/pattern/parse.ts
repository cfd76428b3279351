import { oncePerRecord } from '../../data/cache.js'
import type { Wall } from '../../data/calendar/wall.js'
import { readAll, type Cursor } from '../../data/characters/cursor.js'
import { isText } from '../../data/checks.js'
import { invalidArgument, parseError, type Failure } from '../../data/errors.js'
import { flatMap, right, type Check, type Result } from '../../data/result.js'
import { inOtherCalendar, isSurelyGregorian } from '../locale/numerals.js'
import type { Reader } from '../shared/readers.js'
import { checkSteps, compiledOf, faultAt, type Compiled, type Pattern } from './compile.js'
import { layoutOf, readLayout } from './fixed-width.js'
import type { Found, Step } from './step.js'

/** What a pattern is read into. */
export interface Target<A> {
  readonly what: string
  /** Whether the pattern has what the type needs. */
  readonly check: (compiled: Compiled) => Check
  /** For a type that can be made from a whole wall clock, and so can take the short route. */
  readonly fromWall?: (wall: Wall) => A
  readonly builder: (compiled: Compiled) => (found: Found) => Result<A>
}

/** One pattern, or several to try in order. */
export type Patterns = Pattern | readonly Pattern[]

type Read = Exclude<Step['read'], string>

/** `reach.at` is set to how far the pattern got. */
type Attempt<A> = (text: string, reach: { at: number }) => Result<A>

const attemptWith = <A>({ what, builder }: Target<A>, compiled: Compiled): Attempt<A> => {
  const build = builder(compiled)
  const plan = compiled.steps.map(({ step, setting }) => ({
    read: step.read as Read,
    field: step.field,
    setting,
  }))

  /** Reads every step, or only those before the field `until`. */
  const scan = (c: Cursor, until?: string): Found => {
    const found: Found = {}
    for (const { read, field, setting } of plan) {
      if (c.fault !== '' || (until !== undefined && field === until)) break
      read(c, found, setting)
    }
    return found
  }

  const finish = (c: Cursor, found: Found): Result<A> => {
    if (found.unreadable)
      return faultAt(compiled, found.unreadable, (step) => step.needs === 'offset')
    const result = build(found)
    if (result._tag === 'Right') return result
    const error = result.left
    const field =
      error._tag === 'OutOfRange'
        ? error.field
        : error._tag === 'InvalidArgument'
          ? error.argument
          : undefined
    if (plan.some((step) => field && step.field === field)) {
      c.at = 0
      scan(c, field)
      c.faultAt = c.at
    }
    return result
  }

  return (text, reach) => {
    reach.at = 0
    return readAll(
      what,
      text,
      (c) => {
        const found = scan(c)
        // A text that fits to its end got further than one that did not, whatever its values.
        reach.at =
          c.fault === '' && c.at === text.length
            ? Infinity
            : Math.max(c.faultAt, c.fault === '' ? c.at : 0)
        return found
      },
      finish,
    )
  }
}

/** Tries again with the locale's digits, unless they may spell a year of another calendar. */
const inOwnDigits =
  <A>(what: string, { vocabulary, fields }: Compiled, attempt: Attempt<A>): Attempt<A> =>
  (text, reach) => {
    const result = attempt(text, reach)
    if (result._tag === 'Right' || !isText(text)) return result
    const reckoning = vocabulary.reckoning()
    const ascii = reckoning.toAscii(text)
    if (ascii === text) return result
    const hasYear = fields.has('year') || fields.has('yearOfEra') || fields.has('weekYear')
    const year = Number(/\d{4}/.exec(ascii)?.[0] ?? Infinity)
    return hasYear && !isSurelyGregorian(year, reckoning)
      ? parseError(what, text, 0, inOtherCalendar(reckoning))
      : attempt(ascii, reach)
  }

/** Where a doubtful pattern does not fit, the doubt is the likelier cause. */
const attemptFor = <A>(target: Target<A>, compiled: Compiled): Result<Attempt<A>> => {
  const { doubt } = compiled
  const failure =
    checkSteps(compiled, ({ read }) => typeof read === 'string' && read) ?? target.check(compiled)
  if (failure) return doubt ?? failure
  const attempt = inOwnDigits(target.what, compiled, attemptWith(target, compiled))
  if (!doubt) return right(attempt)
  return right((text, reach) => {
    const result = attempt(text, reach)
    return result._tag === 'Right' ? result : doubt
  })
}

const attemptsFor = <A>(target: Target<A>, patterns: Patterns): Result<Attempt<A>[]> => {
  const list: readonly unknown[] = Array.isArray(patterns) ? patterns : [patterns]
  if (list.length === 0) return invalidArgument('patterns', 'the list of patterns is empty')
  const attempts: Attempt<A>[] = []
  for (const pattern of list) {
    const attempt = flatMap(compiledOf(pattern), (compiled) => attemptFor(target, compiled))
    if (attempt._tag === 'Left') return attempt
    attempts.push(attempt.right)
  }
  return right(attempts)
}

export const parsing = <A>(target: Target<A>) =>
  oncePerRecord((patterns: Patterns): Reader<A> => {
    const attempts = attemptsFor(target, patterns)
    if (attempts._tag === 'Left') return () => attempts
    const { fromWall } = target
    const first = compiledOf([patterns].flat()[0])
    const layout = fromWall && first._tag === 'Right' && layoutOf(first.right)
    return (text) => {
      const wall = layout && typeof text === 'string' && readLayout(layout, text)
      if (wall) return right(fromWall(wall))
      const reach = { at: 0 }
      let best: Failure | undefined
      let furthest = -1
      for (const attempt of attempts.right) {
        const result = attempt(text, reach)
        if (result._tag === 'Right') return result
        if (reach.at > furthest) [best, furthest] = [result, reach.at]
      }
      return best as Failure
    }
  })
