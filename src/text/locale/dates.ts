import { arithmeticError } from '../../data/errors.js'
import {
  epochSeconds,
  isInstant,
  wallSeconds,
  type DateTime,
} from '../../data/records/date-time.js'
import type { Local } from '../../data/records/local.js'
import { flatMap, map, prepared, right, type Result } from '../../data/result.js'
import { wallOf } from '../../ops/shared/wall.js'
import { soundCalendar, withTrueYear, yearShown } from './calendar-faults.js'
import { askIntl, formatFor } from './intl.js'
import { readLocales, type Locales } from './locales.js'
import { readLocaleOptions, showsDate, withEra, type LocaleOptions } from './options.js'
import { showsZone, withOffsetName, withoutZoneName } from './zone-names.js'

/** A value made ready for `Intl`, with options under which the day that it writes is the right one. */
export interface Showing {
  readonly format: Intl.DateTimeFormat

  readonly millis: number
  /** Each mends what `format` wrote for this value. The zone's name must be mended only once. */
  readonly mendYear: (text: string) => string
  readonly mendZone: (text: string) => string
}

export const showing = (
  locales: readonly string[],
  asked: LocaleOptions,
  value: Local | DateTime,
): Result<Showing> => {
  const wall = wallOf(value)
  const zoned = value._tag === 'DateTime' && value.zone !== null ? value : undefined
  const seconds = zoned ? epochSeconds(zoned) : wallSeconds(wall)
  if (!isInstant(seconds, wall.nanosecond)) return arithmeticError('the dates that Intl can show')
  const millis = seconds * 1000 + Math.floor(wall.nanosecond / 1e6)
  const timeZone = zoned?.zone ?? 'UTC'
  const wanted = { ...(wall.year < 1 ? withEra(asked) : asked), timeZone }
  return flatMap(formatFor(locales, wanted), (first) => {
    const calendar = soundCalendar(first, wanted, wall)
    const options = { ...wanted, calendar }
    const year = showsDate(options) ? yearShown(calendar, wall, millis, timeZone) : right(0)
    if (year._tag === 'Left') return year
    return map(formatFor(locales, options), (format) => {
      const mendYear = (text: string): string =>
        (options.dateStyle ?? options.year)
          ? withTrueYear(text, format, year.right, wall.year)
          : text
      const mendZone = (text: string): string => {
        if (zoned || !showsZone(options)) return text
        if (value._tag !== 'DateTime') return withoutZoneName(text, format)
        return value.offsetSeconds === 0 ? text : withOffsetName(text, format, value.offsetSeconds)
      }
      return { format, millis, mendYear, mendZone }
    })
  })
}

export const printShowing = ({ format, millis, mendYear, mendZone }: Showing): string =>
  mendZone(mendYear(format.format(millis)))

export const datesToLocale =
  <A extends Local | DateTime>(tag: A['_tag']) =>
  (locale?: Locales, options?: LocaleOptions): ((value: A) => Result<string>) =>
    prepared(
      flatMap(readLocales(locale), (locales) =>
        map(readLocaleOptions(tag, locales, options), (chosen) => ({ locales, chosen })),
      ),
      ({ locales, chosen }, value: A) =>
        askIntl(() => map(showing(locales, chosen, value), printShowing)),
    )
