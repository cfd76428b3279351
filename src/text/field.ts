import type { Calendar } from '../data/calendar/calendars.js'
import type { FieldName } from '../data/calendar/fields.js'
import { readAll, type Cursor } from '../data/characters/cursor.js'
import { scanDigits, scanSign } from '../data/characters/digits.js'
import { checkOptions } from '../data/keys.js'
import { flatMap, map, right, type Result } from '../data/result.js'
import { placeOf, putField, updateField, type Having, type Update } from '../ops/field/place.js'
import { isNamed, readVocabulary, scanName, type Names, type NameWidth } from './locale/names.js'

const namesFor = (
  name: FieldName,
  calendar: Calendar,
  locale: string | undefined,
): Result<Names | undefined> =>
  map(readVocabulary(locale), (vocabulary) =>
    isNamed(name, calendar) ? vocabulary.names(name) : undefined,
  )

/** Options of `Field.getText`. */
export interface TextOptions {
  /** Default English. */
  readonly locale?: string | undefined
  /** Default `'long'`. */
  readonly width?: NameWidth | undefined
}

/**
 * The name of a month, weekday, era or half day, or the digits of any other field.
 *
 * @category Fields
 * @error InvalidArgument The value has no such field.
 * @example
 * pipe(LocalDate.literal('2024-03-01'), Field.getText('month', { locale: 'de' }))
 * // => E.right('März')
 */
export const getText = <N extends FieldName>(name: N, options?: TextOptions) => {
  const failure = checkOptions(options, { locale: true, width: ['long', 'short'] })
  const { locale, width = 'long' } = options ?? {}
  return (value: Having<N>): Result<string> =>
    failure ??
    flatMap(placeOf(name, value), ({ now, calendar }) =>
      map(namesFor(name, calendar, locale), (names) => names?.of(now, width) ?? `${now}`),
    )
}

const scanInteger = (c: Cursor): number => (scanSign(c) || 1) * scanDigits(c, 1, 9)

/**
 * Sets a field from its name, long or short and in any letter case, or from its digits.
 *
 * @category Add and change
 * @error ParseError The text is not a name or a number for that field.
 * @error OutOfRange The value is out of range for that field.
 * @error InvalidArgument The value has no such field.
 * @example
 * Result.pipe(LocalDate.literal('2024-01-31'), Field.setText('month', 'février', { locale: 'fr' }), LocalDate.toIso)
 * // => E.right('2024-02-29')
 */
export const setText = <N extends FieldName>(
  name: N,
  text: string,
  options?: { readonly locale?: string | undefined },
): Update<N> => {
  const failure = checkOptions(options, { locale: true })
  const locale = options?.locale
  return updateField(
    name,
    (place, value) =>
      failure ??
      flatMap(namesFor(name, place.calendar, locale), (names) => {
        const scan = (c: Cursor): number =>
          names && !/^\d+$/.test(c.text) ? scanName(c, names, name) : scanInteger(c)
        return flatMap(
          readAll(`a value of ${name}`, text, scan, (_, to) => right(to)),
          (to) => putField(name, to, place, value),
        )
      }),
  )
}
