import { cached } from '../../data/cache.js'
import { detached, invalidArgument, printable } from '../../data/errors.js'
import { forIntl } from '../../data/records/date-time.js'
import { right, type Result } from '../../data/result.js'
import type { Locales } from './locales.js'

// The guarded ways into `Intl.DateTimeFormat`.

/** What `ask` gives, or a `Left` where `Intl` throws or lacks something. */
export const askIntl = <A>(ask: () => Result<A>): Result<A> => {
  try {
    return ask()
  } catch (error) {
    const why = detached(printable((error as Error).message))
    return invalidArgument('options', `Intl refuses this value or these options: ${why}`)
  }
}

const formats = /* @__PURE__ */ cached(256, (key: string) =>
  askIntl(() =>
    right(new Intl.DateTimeFormat(...(JSON.parse(key) as [Locales, Intl.DateTimeFormatOptions]))),
  ),
)

export const formatFor = (
  locales: Locales,
  options: Intl.DateTimeFormatOptions,
): Result<Intl.DateTimeFormat> => formats(JSON.stringify([locales, options]))

/** The options whose parts can be asked for: no `dateStyle`, and no calendar but the Gregorian. */
export type PartOptions = Omit<Intl.DateTimeFormatOptions, 'dateStyle' | 'timeStyle' | 'calendar'>

const DATE_PARTS = ['year', 'month', 'day'] as const

/**
 * The parts of each instant, or none. `formatToParts` aborts V8 on a field that it has no name for,
 * as where a locale writes the week-year for the year. `resolvedOptions` then lacks that field.
 */
export const partsAt = (
  locales: Locales,
  options: PartOptions,
  instants: readonly number[],
): Intl.DateTimeFormatPart[][] => {
  const format = formatFor(locales, { timeZone: 'UTC', ...options, calendar: 'gregory' })
  const isSafe = (resolved: Intl.ResolvedDateTimeFormatOptions): boolean =>
    DATE_PARTS.every((part) => !options[part] || resolved[part])
  return format._tag === 'Right' && isSafe(format.right.resolvedOptions())
    ? // eslint-disable-next-line no-restricted-properties -- the one guarded call
      instants.map((at) => format.right.formatToParts(forIntl(at)))
    : instants.map(() => [])
}

/** One part of each instant, which is empty where there is none. */
export const partAt = (
  type: Intl.DateTimeFormatPartTypes,
  locales: Locales,
  options: PartOptions,
  instants: readonly number[],
): string[] =>
  partsAt(locales, options, instants).map(
    (parts) => parts.find((part) => part.type === type)?.value ?? '',
  )

/** The digits 0 to 9 of a numbering system that `Intl` has named. */
export const digitsOf = /* @__PURE__ */ cached(
  128,
  (numberingSystem: string): readonly string[] => {
    // The first `Intl.NumberFormat` of a process takes milliseconds.
    if (numberingSystem === 'latn') return [...'0123456789']
    const { format } = new Intl.NumberFormat(`en-u-nu-${numberingSystem}`)
    return Array.from({ length: 10 }, (_, digit) => format(digit))
  },
)
