// What the oracles for dates share.
import * as Dates from '../LocalDate.js'
import type { LocalDate } from '../data/records/local.js'
import { orThrow, type Result } from '../data/result.js'
import { readBounds, type Bounds } from './bounds.js'
import { show, type Answer } from './verdict.js'
export const rangeOf = (
  options: Bounds<LocalDate> | undefined,
  more = {},
): Record<'min' | 'max', LocalDate> => {
  const [min, max] = readBounds(Dates, options, more)
  const [usualMin, usualMax] = [Dates.literal('1900-01-01'), Dates.literal('2100-12-31')]
  return {
    min: options?.min === undefined && Dates.isAfterOrEqual(usualMin)(max) ? usualMin : min,
    max: options?.max === undefined && Dates.isBeforeOrEqual(usualMax)(min) ? usualMax : max,
  }
}

export const read = (text: string): LocalDate => orThrow(Dates.fromIso(text))

/** Any ISO spelling of the right value will do: some libraries leave out zero seconds. */
export const spelled = <A>(
  result: Result<A>,
  kind: { fromIso: (text: string) => Result<A>; toIso: (value: A) => string },
): Answer => {
  if (result._tag === 'Left')
    return {
      shown: `a refusal (${result.left.message})`,
      accepts: (given) => given == null,
      refuses: true,
    }
  const text = kind.toIso(result.right)
  return {
    shown: show(text),
    accepts: (given) => {
      const value = kind.fromIso(given as string)
      return value._tag === 'Right' && kind.toIso(value.right) === text
    },
  }
}
