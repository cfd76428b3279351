import { cached } from '../../data/cache.js'
import type { FieldName } from '../../data/calendar/fields.js'
import { isText, whyNoText } from '../../data/checks.js'
import { describe, formatError, mustBe, type Failure } from '../../data/errors.js'
import { checkOptions, isBag, type Keys } from '../../data/keys.js'
import { record, type Brand, type NoOperators } from '../../data/records/brand.js'
import { flatMap, right, type Check, type Result } from '../../data/result.js'
import { readVocabulary, type Vocabulary } from '../locale/names.js'
import { checkFirstYear, FIRST_YEAR } from '../shared/short-year.js'
import { adviceOnForeign } from './advice.js'
import { findDoubt } from './doubts.js'
import { jodaLetters } from './joda.js'
import { phpLetters } from './php.js'
import { findSlip, pairsWeekWithYear } from './slips.js'
import {
  fieldsOfTokens,
  type Fault,
  type LetterSet,
  type Setting,
  type Step,
  type Token,
} from './step.js'
import { isLabelledUtc } from './utc-label.js'

/** Options of `Pattern.php` and `Pattern.joda`. */
export interface PatternOptions {
  /** The language of names. Default English. */
  readonly locale?: string | undefined
  /** Two-digit years fall in the hundred years from this one. Default 1970. */
  readonly firstYear?: number | undefined
}

export interface Placed {
  readonly step: Step
  readonly at: number
  readonly setting: Setting
}

export interface Compiled {
  readonly source: string
  readonly steps: readonly Placed[]
  readonly fields: ReadonlySet<FieldName>
  readonly vocabulary: Vocabulary
  /** Why it must not write, though it may read. */
  readonly doubt: Check
  /** Whether its literal text says that a timestamp is in UTC. */
  readonly isUtc: boolean
}

/** A pattern that both prints and reads. It is compiled on first use, and is not data to store. */
export type Pattern = NoOperators<PatternRecord>

/** The fields of a `Pattern`. */
export interface PatternRecord extends Brand {
  readonly _tag: 'Pattern'
}

interface Prepared extends PatternRecord {
  readonly compile: () => Result<Compiled>
}

const LETTERS = { joda: jodaLetters, php: phpLetters }

const soundTokens = (letters: LetterSet, source: string): Token[] | Fault => {
  const tokens = LETTERS[letters](source)
  return (Array.isArray(tokens) && findSlip(tokens)) || tokens
}

const isSound = (letters: LetterSet, source: string): boolean => {
  const tokens = soundTokens(letters, source)
  return (
    Array.isArray(tokens) &&
    !findDoubt(letters, source, tokens) &&
    !pairsWeekWithYear(fieldsOfTokens(tokens))
  )
}

const refusalOf = (letters: LetterSet, source: string, { why, hint, at }: Fault): Failure => {
  const [wrong] = /^([a-z])\1{0,8}/i.exec(source.slice(at)) ?? []
  const named = wrong && !hint ? `at ${wrong}, ${why}` : why
  const advice = adviceOnForeign(letters, source, isSound)
  return formatError(source, at, advice ? `${named}; ${advice}` : named + (hint ? `: ${hint}` : ''))
}

const compile = (
  letters: LetterSet,
  source: string,
  { locale, firstYear = FIRST_YEAR }: PatternOptions,
): Result<Compiled> => {
  const problem = isText(source) ? source === '' && 'it is empty' : whyNoText('a pattern', source)
  if (problem)
    return formatError(typeof source === 'string' ? source : describe(source), 0, problem)
  const tokens = soundTokens(letters, source)
  if (!Array.isArray(tokens)) return refusalOf(letters, source, tokens)
  const doubt = findDoubt(letters, source, tokens)
  const fields = fieldsOfTokens(tokens)
  const isDigits = (index: number): boolean => tokens[index]?.[0].kind === 'digits'
  return flatMap(checkFirstYear(firstYear) ?? readVocabulary(locale), (vocabulary) => {
    const steps = tokens.map(([step, at], index) => ({
      step,
      at,
      setting: {
        vocabulary,
        firstYear,
        fields,
        digitsBefore: isDigits(index - 1),
        digitsAfter: isDigits(index + 1),
        next: tokens[index + 1]?.[0],
      },
    }))
    return right({
      source,
      steps,
      fields,
      vocabulary,
      doubt: doubt && refusalOf(letters, source, doubt),
      isUtc: isLabelledUtc(tokens),
    })
  })
}

const patternOf = (compileOnce: () => Result<Compiled>): Pattern => {
  let compiled: Result<Compiled> | undefined
  return record<Prepared>({ _tag: 'Pattern', compile: () => (compiled ??= compileOnce()) })
}

const PATTERN_OPTIONS: Keys = { locale: true, firstYear: true }

/** A pattern that is written inline is made again for each value. */
const patterns = /* @__PURE__ */ cached(
  256,
  ([letters, source, locale, firstYear]: readonly [
    LetterSet,
    string,
    PatternOptions['locale'],
    PatternOptions['firstYear'],
  ]) => patternOf(() => compile(letters, source, { locale, firstYear })),
)

export const makePattern = (
  letters: LetterSet,
  source: string,
  options: PatternOptions | undefined,
): Pattern => {
  const failure = checkOptions(options, PATTERN_OPTIONS)
  return failure
    ? patternOf(() => failure)
    : patterns([letters, source, options?.locale, options?.firstYear])
}

export const compiledOf = (value: unknown): Result<Compiled> =>
  isBag(value) && value._tag === 'Pattern' && typeof value.compile === 'function'
    ? (value as unknown as Prepared).compile()
    : mustBe('pattern', 'made by Pattern.php or Pattern.joda', value)

/** A `FormatError` at the first step that `isAt`, or at the start. */
export const faultAt = (
  { source, steps }: Compiled,
  why: string,
  isAt?: (step: Step) => boolean,
): Failure => formatError(source, steps.find(({ step }) => isAt?.(step))?.at ?? 0, why)

/** A `FormatError` at the first step for which there is a reason. */
export const checkSteps = (
  { source, steps }: Compiled,
  reason: (step: Step) => string | false | undefined,
): Check => {
  for (const { step, at } of steps) {
    const why = reason(step)
    if (why) return formatError(source, at, why)
  }
  return undefined
}
