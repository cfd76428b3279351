import { singularOf } from '../../data/calendar/units.js'
import { checkOptions } from '../../data/keys.js'
import type { PeriodCounts } from '../../data/records/period.js'
import { flatMap, prepared, right, type Check, type Result } from '../../data/result.js'
import { askIntl } from './intl.js'
import { readLocales, type Locales } from './locales.js'
import { perArguments } from './per-arguments.js'
import { countsToShow, readShownUnits, type ShownCounts, type ShownUnits } from './shown-units.js'

/** Options of `toLocaleString` on a `Duration` or a `Period`. */
export interface UnitOptions {
  /** Default `'long'`. */
  readonly style?: 'long' | 'short' | 'narrow' | undefined
  /**
   * Just these units, such as `['hours', 'minutes']`. The rest is cut. A day is 24 hours, but
   * months never become days.
   */
  readonly units?: readonly ShownUnits[] | undefined
}

/** React Native has no `Intl.ListFormat`. */
const listIn = (locales: readonly string[], style: UnitOptions['style']) => {
  const list =
    typeof Intl.ListFormat === 'function'
      ? new Intl.ListFormat(locales, { type: 'unit', style })
      : undefined
  return (words: string[]): string =>
    (words.length > 1 ? list?.format(words) : undefined) ??
    words.join(style === 'narrow' ? ' ' : ', ')
}

// `Intl.DurationFormat` is missing from Node 20, and refuses mixed signs.
const wordsIn = (locales: readonly string[], style: UnitOptions['style'] = 'long') => {
  const list = listIn(locales, style)
  const formats: Record<string, Intl.NumberFormat> = {}
  const formatOf = (
    unit: ShownUnits,
    signDisplay: 'auto' | 'always' | 'never',
  ): Intl.NumberFormat =>
    (formats[unit + signDisplay] ??= new Intl.NumberFormat(locales, {
      style: 'unit',
      unit: singularOf(unit) as string,
      unitDisplay: style,
      signDisplay,
      maximumFractionDigits: 9,
    }))
  return (counts: ShownCounts): string => {
    const negative = counts.map(([, count]) => count.startsWith('-'))
    // A leading minus covers every unit, unless each has a sign of its own.
    const later = negative.every(Boolean) ? 'never' : negative[0] ? 'always' : 'auto'
    // A number is quicker to format, and holds 15 digits exactly.
    return list(
      counts.map(([unit, count], index) =>
        formatOf(unit, index === 0 ? 'auto' : later).format(
          count.length < 16 ? Number(count) : (count as `${number}`),
        ),
      ),
    )
  }
}

export const amountToLocale = <A>(
  check: (value: A) => Check,
  fieldsOf: (value: A) => PeriodCounts,
  kinds: number,
) => {
  const setUp = perArguments(
    (locale, options: UnitOptions | undefined) =>
      checkOptions(options, { style: ['long', 'short', 'narrow'], units: true }) ??
      flatMap(readLocales(locale), (locales) =>
        flatMap(readShownUnits(options?.units, kinds), (units) =>
          askIntl(() => right({ units, words: wordsIn(locales, options?.style) })),
        ),
      ),
  )
  return (locale?: Locales, options?: UnitOptions): ((value: A) => Result<string>) =>
    prepared(
      setUp(locale, options),
      ({ units, words }, value: A) =>
        check(value) ??
        flatMap(countsToShow(fieldsOf(value), units), (counts) =>
          askIntl(() => right(words(counts))),
        ),
    )
}
