// Dates as each language writes them, read by two builds. Generated calls use only a few locales.
import { isDeepStrictEqual } from 'node:util'
import { LocalDateTime, type Result } from 'civil-ts'
import { LANGUAGES } from '../intl/languages.js'
import { STYLES } from '../intl/read-back.js'
import type { Difference } from './allowed.js'
import type { Build } from './releases.js'

const VALUE = LocalDateTime.literal('2023-11-17T20:25')

const readerIn = ({ library }: Build, locale: string): ((text: string) => Result<LocalDateTime>) =>
  (library.LocalDateTime?.parseLoose as typeof LocalDateTime.parseLoose)({ locale })

export const compareLocales = (
  old: Build,
  now: Build,
): { differences: Difference[]; answered: number } => {
  const differences: Difference[] = []
  let answered = 0
  for (const locale of LANGUAGES)
    for (const dateStyle of STYLES) {
      const text = LocalDateTime.toLocaleString(locale, { dateStyle, timeStyle: 'short' })(VALUE)
      if (text._tag === 'Left') continue
      const isReadBy = (build: Build): boolean => {
        const back = readerIn(build, locale)(text.right)
        return back._tag === 'Right' && isDeepStrictEqual(back.right, VALUE)
      }
      if (!isReadBy(old)) continue
      answered++
      if (!isReadBy(now))
        differences.push({
          subject: 'LocalDateTime.parseLoose',
          input: JSON.stringify([locale, text.right]),
          was: 'read back',
          is: 'refused or misread',
        })
    }
  return { differences, answered }
}
