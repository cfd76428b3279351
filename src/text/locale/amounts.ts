import { singularOf } from '../../data/calendar/units.js'
import { checkOptions } from '../../data/keys.js'
import type { PeriodFields } from '../../data/records/period.js'
import { flatMap, prepared, right, type Check, type Result } from '../../data/result.js'
import { printSeconds } from '../iso/amount.js'
import { askIntl } from './intl.js'
import { readLocales, type Locales } from './locales.js'

/** Options of `toLocaleString` on a `Duration` or a `Period`. */
export interface UnitOptions {
  /** Default `'long'`. */
  readonly style?: 'long' | 'short' | 'narrow' | undefined
}

const LARGER_UNITS = ['years', 'months', 'days', 'hours', 'minutes'] as const

/** React Native has no `Intl.ListFormat`. */
const listIn = (locales: readonly string[], style: UnitOptions['style']) => {
  const list =
    typeof Intl.ListFormat === 'function'
      ? new Intl.ListFormat(locales, { type: 'unit', style })
      : undefined
  return (words: string[]): string =>
    list?.format(words) ?? words.join(style === 'narrow' ? ' ' : ', ')
}

// `Intl.DurationFormat` is missing from Node 20, and refuses mixed signs.
const wordsIn = (locales: readonly string[], style: UnitOptions['style'] = 'long') => {
  const list = listIn(locales, style)
  const formats: Record<string, Intl.NumberFormat> = {}
  const formatOf = (unit: string, signDisplay: 'auto' | 'always' | 'never'): Intl.NumberFormat =>
    (formats[unit + signDisplay] ??= new Intl.NumberFormat(locales, {
      style: 'unit',
      unit,
      unitDisplay: style,
      signDisplay,
      maximumFractionDigits: 9,
    }))
  return (fields: PeriodFields): string => {
    const { seconds = 0, nanoseconds = 0 } = fields
    const counts = LARGER_UNITS.map((unit): [string, string] => [
      singularOf(unit) as string,
      `${fields[unit] ?? 0}`,
    ])
      .concat([['second', printSeconds(seconds, nanoseconds)]])
      .filter(([, count]) => count !== '0')
    if (counts.length === 0) counts.push(['second', '0'])
    const negative = counts.map(([, count]) => count.startsWith('-'))
    // A leading minus covers every unit, unless each has a sign of its own.
    const later = negative.every(Boolean) ? 'never' : negative[0] ? 'always' : 'auto'
    return list(
      counts.map(([unit, count], index) =>
        formatOf(unit, index === 0 ? 'auto' : later).format(count as `${number}`),
      ),
    )
  }
}

export const amountToLocale =
  <A>(check: (value: A) => Check, fieldsOf: (value: A) => PeriodFields) =>
  (locale?: Locales, options?: UnitOptions): ((value: A) => Result<string>) =>
    prepared(
      checkOptions(options, { style: ['long', 'short', 'narrow'] }) ??
        flatMap(readLocales(locale), (locales) =>
          askIntl(() => right(wordsIn(locales, options?.style))),
        ),
      (words, value: A) => check(value) ?? askIntl(() => right(words(fieldsOf(value)))),
    )
