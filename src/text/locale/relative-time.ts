import { ANY_UNITS } from '../../data/calendar/unit-kinds.js'
import { COUNTED, isOnCalendar, ruleOf, singularOf, type Unit } from '../../data/calendar/units.js'
import { checkChoice, checkEach } from '../../data/checks.js'
import { invalidArgument, mustBeRecord } from '../../data/errors.js'
import { checkOptions, type Keys } from '../../data/keys.js'
import type { Wall } from '../../data/records/local.js'
import { flatMap, map, prepared, right, type Result } from '../../data/result.js'
import { unitsBetween } from '../../ops/arithmetic/difference.js'
import { readBoundary, wallEdge, type Boundaries } from '../../ops/rounding/edges.js'
import { compareWalls } from '../../ops/shared/order.js'
import { askIntl } from './intl.js'
import { readLocales, type Locales } from './locales.js'

/** A unit that `Intl` has relative words for. */
export type RelativeUnits =
  'years' | 'quarters' | 'months' | 'weeks' | 'days' | 'hours' | 'minutes' | 'seconds'

/** Options of `toRelativeString`. */
export interface RelativeOptions {
  /** The units to choose from. Default all that the type has, but quarters. */
  readonly units?: readonly RelativeUnits[] | undefined
  /** Default `'always'`. `'auto'` allows words such as `yesterday`, where the calendar makes them true. */
  readonly numeric?: 'always' | 'auto' | undefined
  /** Default `'long'`. */
  readonly style?: 'long' | 'short' | 'narrow' | undefined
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
  numeric: ['always', 'auto'],
  style: ['long', 'short', 'narrow'],
}

/** Largest first. */
const readUnits = (units: unknown, kinds: number): Result<RelativeUnits[]> => {
  const known = RELATIVE_UNITS.filter((unit) => ruleOf(COUNTED, unit, kinds))
  if (units === undefined) return right(known.filter((unit) => unit !== 'quarters'))
  const chosen = known.filter((unit) => Array.isArray(units) && units.includes(unit))
  return (
    checkEach('units', units, (unit) => checkChoice('units', unit, known)) ??
    (chosen.length > 0 ? right(chosen) : invalidArgument('units', 'the list of units is empty'))
  )
}

interface WeekInfo {
  readonly weekInfo?: { readonly firstDay: number }
  getWeekInfo?(): { readonly firstDay: number }
}

const weekStartIn = (locale: string): number => {
  const known = (typeof Intl.Locale === 'function' ? new Intl.Locale(locale) : {}) as WeekInfo
  return (known.getWeekInfo?.() ?? known.weekInfo)?.firstDay ?? 1
}

/** How many starts of a unit lie between two wall clocks. */
const startsBetween = (units: RelativeUnits, from: Wall, to: Wall, locale: string): number => {
  const boundaries = readBoundary(ANY_UNITS, singularOf(units) as Unit, {
    weekStart: weekStartIn(locale),
  }) as Boundaries
  return unitsBetween(
    COUNTED[units],
    wallEdge(from, boundaries, 'start'),
    wallEdge(to, boundaries, 'start'),
  )
}

/** What `toRelativeString` needs of a type. */
export interface Measure<A> {
  readonly tag: string
  readonly kinds: number
  readonly is: (value: unknown) => boolean
  readonly count: (unit: RelativeUnits, base: A, value: A) => number
  /** The value's wall clock, as seen from the base. */
  readonly seenFrom: (base: A, value: A) => Wall
}

const describeDistance = <A>(
  { count, seenFrom }: Measure<A>,
  base: A,
  value: A,
  locales: readonly string[],
  units: RelativeUnits[],
  { numeric, style = 'long' }: RelativeOptions,
): string => {
  const unit =
    units.find((each) => count(each, base, value) !== 0) ?? (units.at(-1) as RelativeUnits)
  const [from, to] = [seenFrom(base, base), seenFrom(base, value)]
  const whole = count(unit, base, value)
  const inNumbers = new Intl.RelativeTimeFormat(locales, { style })
  if (numeric === 'auto') {
    const starts = startsBetween(unit, from, to, inNumbers.resolvedOptions().locale)
    const inWords = new Intl.RelativeTimeFormat(locales, { style, numeric })
    if (unit === 'seconds' || starts === whole) return inWords.format(whole, unit)
    // Less than a day that crosses midnight is `tomorrow`, not `in 0 days`.
    if (whole === 0 && isOnCalendar(COUNTED[unit])) return inWords.format(starts, unit)
  }
  // `Intl` takes -0 for a moment ago.
  return inNumbers.format(whole === 0 && compareWalls(to, from) < 0 ? -0 : whole, unit)
}

export const relativeWriter =
  <A>(measure: Measure<A>) =>
  (base: A, locale?: Locales, options?: RelativeOptions): ((value: A) => Result<string>) => {
    const failure = measure.is(base)
      ? checkOptions(options, OPTIONS)
      : mustBeRecord('base', `a ${measure.tag}`, base)
    const chosen = failure ? {} : { ...options }
    return prepared(
      failure ??
        flatMap(readLocales(locale), (locales) =>
          map(readUnits(chosen.units, measure.kinds), (units) => ({ locales, units })),
        ),
      ({ locales, units }, value: A) =>
        askIntl(() => right(describeDistance(measure, base, value, locales, units, chosen))),
    )
  }
