import { ANY_UNITS } from '../../data/calendar/unit-kinds.js'
import {
  COUNTED,
  isExact,
  isOnCalendar,
  isOnClock,
  monthsIn,
  ruleOf,
  type Unit,
} from '../../data/calendar/units.js'
import type { Wall } from '../../data/calendar/wall.js'
import { mustBe } from '../../data/errors.js'
import { checkOptions, type Keys } from '../../data/keys.js'
import { quotient } from '../../data/math.js'
import { checkIsA } from '../../data/records/arguments.js'
import type { Endpoint } from '../../data/records/interval.js'
import { flatMap, prepared, right, type Result } from '../../data/result.js'
import { readAmount, type Delta } from '../../ops/arithmetic/amount.js'
import { unitsBetween } from '../../ops/arithmetic/difference.js'
import { readBoundary, wallEdge, type Boundaries } from '../../ops/rounding/edges.js'
import { MODES, roundsAway, type RoundingMode } from '../../ops/rounding/modes.js'
import { compareEnds, moveEnd, nanosBetween } from '../../ops/shared/endpoint.js'
import { compareWalls } from '../../ops/shared/order.js'
import { askIntl } from './intl.js'
import { readLocales, weekStartIn, type Locales } from './locales.js'
import { perArguments } from './per-arguments.js'
import { readUnitList } from './shown-units.js'

/** A unit that `Intl` has relative words for. */
export type RelativeUnits =
  'years' | 'quarters' | 'months' | 'weeks' | 'days' | 'hours' | 'minutes' | 'seconds'

/** Options of `toRelativeString`. */
export interface RelativeOptions {
  /** The units to choose from. By default, all that the type has, except quarters. */
  readonly units?: readonly RelativeUnits[] | undefined
  /** Default `'always'`. `'auto'` allows words such as `yesterday`, where the calendar makes them true. */
  readonly numeric?: 'always' | 'auto' | undefined
  /** Default `'long'`. */
  readonly style?: 'long' | 'short' | 'narrow' | undefined
  /** Default `'trunc'`. Rounding carries into a larger one of the units. */
  readonly mode?: RoundingMode | undefined
}

const RELATIVE_UNITS: readonly RelativeUnits[] = [
  'years',
  'quarters',
  'months',
  'weeks',
  'days',
  'hours',
  'minutes',
  'seconds',
]

const OPTIONS: Keys = {
  units: true,
  mode: MODES,
  numeric: ['always', 'auto'],
  style: ['long', 'short', 'narrow'],
}

/** Largest first. */
const readUnits = (units: unknown, kinds: number): Result<RelativeUnits[]> => {
  const known = RELATIVE_UNITS.filter((unit) => ruleOf(COUNTED, unit, kinds))
  return units === undefined
    ? right(known.filter((unit) => unit !== 'quarters'))
    : readUnitList(units, known)
}

/** How many starts of a unit lie between two wall clocks. */
const startsBetween = (
  units: RelativeUnits,
  from: Wall,
  to: Wall,
  weekStart: number | undefined,
): number => {
  const boundaries = readBoundary(ANY_UNITS, units.slice(0, -1) as Unit, {
    weekStart,
  }) as Boundaries
  return unitsBetween(
    COUNTED[units],
    wallEdge(from, boundaries, 'start'),
    wallEdge(to, boundaries, 'start'),
  )
}

/** What `toRelativeString` needs of a type. */
export interface Measure<A> {
  readonly tag: Endpoint['_tag']
  readonly kinds: number

  readonly count: (unit: RelativeUnits, base: A, value: A) => number
  /** The value's wall clock, as seen from the base. */
  readonly seenFrom: (base: A, value: A) => Wall
}

type Distance = readonly [count: number, unit: RelativeUnits]

/** The distance to the next multiple of its unit, if the mode leads there, and in a larger unit if that is whole. */
const rounded = <A extends Endpoint>(
  { count }: Measure<A>,
  [base, value]: readonly [A, A],
  [whole, unit]: Distance,
  larger: readonly RelativeUnits[],
  mode: RoundingMode,
): Distance => {
  const sign = compareEnds(value, base)
  const after = (steps: number): Result<A> =>
    moveEnd(base, readAmount({ [unit]: steps }, 1) as Delta)
  const [near, far] = [after(whole), after(whole + sign)]
  if (near._tag === 'Left' || far._tag === 'Left') return [whole, unit]
  const [gone, left] = [nanosBetween(near.right, value), nanosBetween(value, far.right)]
  if (gone === 0n || !roundsAway(mode, sign * Number(gone - left), whole % 2 !== 0, sign < 0))
    return [whole, unit]
  // Twelve months are a year, even where the last of them lacks the base's day.
  const countIn = (each: RelativeUnits): number =>
    isExact(COUNTED[unit])
      ? count(each, base, far.right)
      : quotient((whole + sign) * monthsIn(COUNTED[unit]), monthsIn(COUNTED[each]))
  const carried = larger.find((each) => countIn(each) !== 0)
  return carried ? [countIn(carried), carried] : [whole + sign, unit]
}

/** The locale and the options, made ready. */
interface Wording {
  readonly units: readonly RelativeUnits[]
  readonly mode: RoundingMode
  readonly inNumbers: Intl.RelativeTimeFormat
  /** Only if words such as `yesterday` are allowed. */
  readonly inWords: Intl.RelativeTimeFormat | undefined
  readonly weekStart: number | undefined
}

const wordingOf = (
  locales: readonly string[],
  units: readonly RelativeUnits[],
  { numeric, style = 'long', mode = 'trunc' }: RelativeOptions = {},
): Wording => {
  const inNumbers = new Intl.RelativeTimeFormat(locales, { style })
  const inWords =
    numeric === 'auto' ? new Intl.RelativeTimeFormat(locales, { style, numeric }) : undefined
  return {
    units,
    mode,
    inNumbers,
    inWords,
    weekStart: inWords && weekStartIn(inWords.resolvedOptions().locale),
  }
}

const describeDistance = <A extends Endpoint>(
  measure: Measure<A>,
  base: A,
  value: A,
  { units, mode, inNumbers, inWords, weekStart }: Wording,
): string => {
  const { count, seenFrom } = measure
  // Counting on the calendar is the slow part.
  const hasDays = count('days', base, value) !== 0
  const largest =
    units.find((each) => (hasDays || isOnClock(COUNTED[each])) && count(each, base, value) !== 0) ??
    (units.at(-1) as RelativeUnits)
  const cut: Distance = [count(largest, base, value), largest]
  const [whole, unit] =
    mode === 'trunc'
      ? cut
      : rounded(measure, [base, value], cut, units.slice(0, units.indexOf(largest)), mode)
  if (inWords) {
    const starts = startsBetween(unit, seenFrom(base, base), seenFrom(base, value), weekStart)
    if (unit === 'seconds' || starts === whole) return inWords.format(whole, unit)
    // Less than a day that crosses midnight is `tomorrow`, so with no smaller unit, the next is `in 2 days`.
    const countsDates = unit === 'days' && units.at(-1) === 'days' && mode === 'trunc'
    if (countsDates || (whole === 0 && isOnCalendar(COUNTED[unit])))
      return inWords.format(starts, unit)
  }
  // `Intl` takes -0 for a moment ago.
  return inNumbers.format(
    whole === 0 && compareWalls(seenFrom(base, value), seenFrom(base, base)) < 0 ? -0 : whole,
    unit,
  )
}

export const relativeWriter = <A extends Endpoint>(measure: Measure<A>) => {
  const setUp = perArguments(
    (locale, options: RelativeOptions | undefined) =>
      checkOptions(options, OPTIONS) ??
      flatMap(readLocales(locale), (locales) =>
        flatMap(readUnits(options?.units, measure.kinds), (units) =>
          askIntl(() => right(wordingOf(locales, units, options))),
        ),
      ),
  )
  return (base: A, locale?: Locales, options?: RelativeOptions): ((value: A) => Result<string>) =>
    prepared(
      checkIsA(measure.tag, base)
        ? mustBe('base', `a ${measure.tag}`, base)
        : setUp(locale, options),
      (wording, value: A) =>
        checkIsA(measure.tag, value) ??
        askIntl(() => right(describeDistance(measure, base, value, wording))),
    )
}
