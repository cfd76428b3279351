import { describe, mustBe, outOfRange, reworded } from './errors.js'
import type { Check } from './result.js'

export const MAX_SAFE = 2 ** 53 - 1

/** Whether a text is worth scanning. */
export const isText = (text: unknown): text is string =>
  typeof text === 'string' && text.length <= 1024

export const isBetween = (value: unknown, min: number, max: number): value is number =>
  Number.isInteger(value) && (value as number) >= min && (value as number) <= max

export const checkInteger = (
  field: string,
  value: unknown,
  min = -MAX_SAFE,
  max = MAX_SAFE,
): Check => (isBetween(value, min, max) ? undefined : outOfRange(field, value, min, max))

export const checkChoice = (
  argument: string,
  value: unknown,
  choices: readonly unknown[],
): Check =>
  choices.includes(value) ? undefined : mustBe(argument, `one of ${choices.join(', ')}`, value)

/** Why `text`, which `isText` refused, cannot be read as `what`. */
export const whyNoText = (what: string, text: unknown): string =>
  text === undefined
    ? `${what} is missing`
    : `expected a string${typeof text === 'string' ? ' of at most 1024 characters' : ''}`

export const checkEach = (
  argument: string,
  list: unknown,
  check: (item: unknown) => Check,
): Check => {
  if (!Array.isArray(list)) return mustBe(argument, 'an array', list)
  for (const item of list) {
    const failure = check(item)
    if (failure) return failure
  }
  return undefined
}

/** For text that holds a list. */
export const MAX_LONG_TEXT = 1_048_576

export const checkFinite = (field: string, value: unknown): Check =>
  Number.isFinite(value)
    ? undefined
    : reworded(
        outOfRange(field, value, -MAX_SAFE, MAX_SAFE),
        `${field} must be a finite number, got ${describe(value)}`,
      )
