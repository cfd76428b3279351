import type * as show from 'fp-ts/lib/Show.js'
import { readAll } from '../data/characters/cursor.js'
import { periodOf, type Period } from '../data/records/period.js'
import { orThrow, type Result } from '../data/result.js'
import { printAmount, scanAmount } from './iso/amount.js'
import type { IsAmount, Literal } from './iso/literals.js'
import { temporalReader } from './iso/temporal.js'
import { amountToLocale } from './locale/amounts.js'

/** Reads an ISO 8601 duration, with a sign in front, on any count, or both. */
export const fromIso = (text: string): Result<Period> =>
  readAll('a period', text, scanAmount, (_, counts) => periodOf(counts))

/** ISO 8601 text. Mixed signs are kept, as in `P6M-3D`. */
export const toIso = (value: Period): string => printAmount(value)

/** A period from ISO text that the compiler checks. */
export const literal = <S extends string>(
  text: Literal<S, IsAmount<S, 'YMWD'>, 'a period such as P1Y2M3D'>,
): Period => orThrow(fromIso(text as string))

/** From a `Temporal.Duration`. */
export const fromTemporal = /* @__PURE__ */ temporalReader(fromIso, 'Duration')

/** The period in words, through `Intl`. */
export const toLocaleString = /* @__PURE__ */ amountToLocale<Period>((value) => value)

/** The fp-ts `Show` of periods: ISO text. */
export const Show: show.Show<Period> = { show: toIso }
