import { checkOptions } from '../../data/checks.js'
import type { PeriodFields } from '../../data/period.js'
import { map, prepared, right, type Result } from '../../data/result.js'
import { readLocales, type Locales } from '../../ops/locales.js'
import { printSeconds } from '../amount-text.js'

/** Options of `toLocaleString` on a `Duration` or a `Period`. */
export interface UnitOptions {
  /** Default `'long'`. */
  readonly style?: 'long' | 'short' | 'narrow' | undefined
}

const LARGER_UNITS = ['year', 'month', 'day', 'hour', 'minute'] as const

// `Intl.DurationFormat` is missing from Node 20, and refuses mixed signs.
const wordsIn = (locales: readonly string[], style: UnitOptions['style'] = 'long') => {
  const list = new Intl.ListFormat(locales, { type: 'unit', style })
  const formats: Record<string, Intl.NumberFormat> = {}
  const count = (unit: string, value: number | `${number}`): string =>
    (formats[unit] ??= new Intl.NumberFormat(locales, {
      style: 'unit',
      unit,
      unitDisplay: style,
      maximumFractionDigits: 9,
    })).format(value)
  return (fields: PeriodFields): string => {
    const { seconds = 0, nanoseconds = 0 } = fields
    const words = LARGER_UNITS.flatMap((unit) =>
      fields[`${unit}s`] ? count(unit, fields[`${unit}s`] as number) : [],
    )
    if (seconds || nanoseconds || words.length === 0)
      words.push(count('second', printSeconds(seconds, nanoseconds) as `${number}`))
    return list.format(words)
  }
}

export const amountToLocale =
  <A>(fieldsOf: (value: A) => PeriodFields) =>
  (locale?: Locales, options?: UnitOptions): ((value: A) => Result<string>) =>
    prepared(
      checkOptions(options, { style: ['long', 'short', 'narrow'] }) ??
        map(readLocales(locale), (locales) => wordsIn(locales, options?.style)),
      (words, value: A) => right(words(fieldsOf(value))),
    )
