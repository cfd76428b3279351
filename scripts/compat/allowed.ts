// What may differ from the release. Each entry names its step in CHANGELOG.md.

export interface Difference {
  readonly subject: string
  readonly input: string
  readonly was: string
  readonly is: string
}

/** It covers the differences that match all of its expressions. */
export interface Allowance extends Partial<Record<keyof Difference, RegExp>> {
  /** The start of the step's bold text. */
  readonly step: string
}

export const ALLOWED: readonly Allowance[] = []

const KEYS = ['subject', 'input', 'was', 'is'] as const

export const allowanceFor = (difference: Difference): Allowance | undefined =>
  ALLOWED.find((allowance) => KEYS.every((key) => allowance[key]?.test(difference[key]) ?? true))
