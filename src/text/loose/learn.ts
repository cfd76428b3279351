import { oncePerRecord } from '../../data/cache.js'
import { epochDayOf, weekdayOf } from '../../data/calendar/gregorian.js'
import { MONTH_NAMES } from '../../data/characters/english.js'
import { forIntl } from '../../data/records/date-time.js'
import { flatMap, right, type Result } from '../../data/result.js'
import { askIntl, formatFor, partAt, partsAt } from '../locale/intl.js'
import { ENGLISH, readVocabulary, type Vocabulary } from '../locale/names.js'
import { GREGORIAN, type Reckoning } from '../locale/numerals.js'
import { showsZone, withoutZoneName } from '../locale/zone-names.js'
import { commonWords, halvesOfDay } from './common-words.js'
import { folded, lexiconOf, type Entry, type Lexicon, type Meaning } from './lexicon.js'
import { eraAmong, lookOf, waysToRead, type DateLayout } from './parts.js'
import { isUnknown, tokensOf, type Lexeme } from './tokens.js'

// A locale's words and habits, learned from what `Intl` writes in it.

export interface Language extends Reckoning {
  readonly locale: string
  readonly lexicon: Lexicon
  /** Whether a part of the day may come before the time. */
  readonly leadsWithPeriod: boolean
  /** English counts its half days from 12, but `Intl` counts some from 0. */
  readonly lowestHour: 0 | 1
  readonly layouts: readonly DateLayout[]
}

type Options = Intl.DateTimeFormatOptions

/** 22 November 2033, 16:47:55. No two of its numbers are alike. */
const SAMPLE = 2_016_290_875_000

/** The first of each month of 2024, among which is every weekday. */
const firsts = (): number[] => MONTH_NAMES.map((_, month) => Date.UTC(2024, month))

const STYLES = ['full', 'long', 'medium', 'short'] as const
const WIDTHS = ['long', 'short'] as const

const dateOptions = (): Options[] => [
  {},
  { year: 'numeric', month: '2-digit', day: '2-digit' },
  { year: '2-digit', month: 'numeric', day: 'numeric' },
  ...STYLES.map((dateStyle) => ({ dateStyle })),
  ...WIDTHS.flatMap((width): Options[] => [
    { year: 'numeric', month: width, day: 'numeric' },
    { year: 'numeric', month: width, day: 'numeric', weekday: width },
  ]),
]

const timeOptions = (): Options[] => [
  ...STYLES.map((timeStyle) => ({ timeStyle })),
  { hour: 'numeric' },
  { hour: 'numeric', minute: 'numeric' },
  { hour: 'numeric', minute: 'numeric', second: 'numeric' },
]

const joinedOptions = (): Options[] => [
  ...dateOptions()
    .slice(1)
    .map((date): Options =>
      date.dateStyle
        ? { ...date, timeStyle: 'short' }
        : { ...date, hour: 'numeric', minute: 'numeric' },
    ),
  {
    year: 'numeric',
    month: 'numeric',
    day: 'numeric',
    hour: 'numeric',
    minute: 'numeric',
    second: 'numeric',
  },
]

const namesOf = (locale: string, vocabulary: Vocabulary): Entry[] => {
  const inDates = WIDTHS.flatMap((width) =>
    partsAt(
      locale,
      { year: 'numeric', month: width, day: 'numeric', weekday: width, numberingSystem: 'latn' },
      firsts(),
    ).flatMap((parts, index) =>
      parts.flatMap(({ type, value }): Entry[] => {
        if (type === 'weekday')
          return [[value, { dayOfWeek: weekdayOf(epochDayOf(2024, index + 1, 1)) }]]
        return type === 'month' ? [[value, { month: index + 1 }]] : []
      }),
    ),
  )
  const alone = (['month', 'dayOfWeek'] as const).flatMap((field) =>
    vocabulary.names(field).forms.map(([form, value]): Entry => [form, { [field]: value }]),
  )
  // A number with a mark, as in 2月, is no name.
  return [...alone, ...inDates].filter(([word]) => !/^\p{Nd}+\s*.?$/u.test(word))
}

const erasOf = (locale: string): Entry[] =>
  WIDTHS.flatMap((era) => {
    const [before = '', common = ''] = partAt('era', locale, { era, year: 'numeric' }, [-1e14, 0])
    return [
      [before, { era: 'before' }],
      [common, { era: 'common' }],
    ] as const
  })

const periodsOf = (locale: string, dayPeriod: Options['dayPeriod']): Entry[] => {
  const halfHours = Array.from({ length: 48 }, (_, index) => index * 1_800_000)
  return partAt(
    'dayPeriod',
    locale,
    { hour: 'numeric', minute: 'numeric', hourCycle: 'h12', dayPeriod },
    halfHours,
  ).map((word, index): Entry => [word, { hours: 1 << (index >> 1) }])
}

type Write = (options: Options, instants: readonly number[]) => string[]

const writerFor =
  (locale: string, calendar: string): Write =>
  (options, instants) => {
    const format = formatFor(locale, {
      ...options,
      calendar,
      numberingSystem: 'latn',
      timeZone: 'UTC',
    })
    if (format._tag === 'Left') return []
    return instants.map((at) => {
      const text = format.right.format(forIntl(at))
      return folded(showsZone(options) ? withoutZoneName(text, format.right) : text)
    })
  }

/** An unknown word, less a name that the text would otherwise lack: Hebrew joins "in" to its months. */
const affixOf = (
  { text: word, at }: Lexeme,
  tokens: readonly Lexeme[],
  text: string,
  lexicon: Lexicon,
): string => {
  const lacking = (['month', 'hours'] as const).filter((field) =>
    tokens.every(({ meaning }) => meaning[field] === undefined),
  )
  for (let skipped = 0; skipped < word.length; skipped++) {
    const [name = '', meaning = {}] = lexicon.wordAt(text, at + skipped) ?? []
    if (!lacking.some((field) => meaning[field] !== undefined)) continue
    if (skipped === 0) return word.slice(name.length)
    if (meaning.month && skipped + name.length >= word.length) return word.slice(0, skipped)
  }
  return word
}

/** The words of some texts that a lexicon lacks, each with what its neighbours make it. */
const unknownIn = (
  texts: readonly string[],
  known: readonly Entry[],
  meaningOf: (before: Lexeme | undefined) => Meaning,
): Entry[] => {
  const lexicon = lexiconOf(known)
  return texts.flatMap((text) => {
    const tokens = tokensOf(text, lexicon)
    return tokens.flatMap((token, index): Entry[] =>
      isUnknown(token)
        ? [[affixOf(token, tokens, text, lexicon), meaningOf(tokens[index - 1])]]
        : [],
    )
  })
}

const CLOCK_MARKS: Readonly<Record<string, Meaning['marks']>> = {
  16: 'hour',
  4: 'hour',
  '04': 'hour',
  47: 'minute',
  55: 'second',
}

const joiningWordsOf = (locale: string, calendar: string, names: readonly Entry[]): Entry[] => {
  const write = writerFor(locale, 'gregory')
  const known = [...names]
  const learn = (texts: string[], meaningOf: (before: Lexeme | undefined) => Meaning): void => {
    known.push(...unknownIn(texts, known, meaningOf))
  }
  learn(
    dateOptions().flatMap((options) => write(options, [SAMPLE, ...firsts()])),
    () => ({ joins: 'anything' }),
  )
  learn(
    timeOptions().flatMap((options) => write(options, [SAMPLE])),
    (before) => {
      const marks = CLOCK_MARKS[before?.text ?? '']
      return marks ? { marks } : { joins: 'time' }
    },
  )
  // Some languages have another word before one o'clock.
  learn(
    joinedOptions().flatMap((options) => write(options, [SAMPLE, SAMPLE - 15 * 3_600_000])),
    () => ({ joins: 'time' }),
  )
  if (calendar === 'buddhist')
    learn(writerFor(locale, calendar)({ year: 'numeric', era: 'short' }, [SAMPLE]), () => ({
      era: 'buddhist',
    }))
  return known
}

const layoutsOf = (locale: string, calendar: string, lexicon: Lexicon): DateLayout[] => {
  const letters: Readonly<Record<string, string>> = { 11: 'm', 22: 'd' }
  const withEras = dateOptions().flatMap((options): Options[] =>
    options.year ? [{ ...options, era: 'short' }] : [],
  )
  return [...dateOptions(), ...withEras]
    .flatMap((options) => writerFor(locale, calendar)(options, [SAMPLE]))
    .flatMap((text) => {
      const tokens = tokensOf(text, lexicon)
      return waysToRead(tokens).map(({ parts }) => ({
        order: parts.map(({ digits }) => letters[digits] ?? 'y').join(''),
        look: lookOf(parts, eraAmong(tokens)),
      }))
    })
}

const leadsWithPeriod = (locale: string): boolean => {
  const [parts = []] = partsAt(locale, { hour: 'numeric', minute: 'numeric', hourCycle: 'h12' }, [
    SAMPLE,
  ])
  const types = parts.map(({ type }) => type)
  return types.indexOf('dayPeriod') < types.indexOf('hour')
}

const learn = (vocabulary: Vocabulary): Language => {
  const { locale } = vocabulary
  const reckoning = vocabulary.reckoning()
  const periods = [undefined, ...WIDTHS].flatMap((width) => periodsOf(locale, width))
  const names = [...namesOf(locale, vocabulary), ...erasOf(locale), ...periods]
  // Narrow parts of the day come last, since one letter is often a joining word as well.
  const words = [
    ...joiningWordsOf(locale, reckoning.calendar, names),
    ...periodsOf(locale, 'narrow'),
    ...halvesOfDay(),
  ]
  const lexicon = lexiconOf(words, commonWords())
  return {
    ...reckoning,
    locale,
    lexicon,
    leadsWithPeriod: leadsWithPeriod(locale),
    lowestHour: 0,
    layouts: layoutsOf(locale, reckoning.calendar, lexicon),
  }
}

/** Fixed, so that the default depends on no version of `Intl`'s data. */
const english = (): Language => ({
  ...GREGORIAN,
  locale: 'en',
  lexicon: lexiconOf(commonWords()),
  leadsWithPeriod: false,
  lowestHour: 1,
  layouts: [],
})

const languageOf = /* @__PURE__ */ oncePerRecord((vocabulary: Vocabulary) =>
  vocabulary === ENGLISH ? right(english()) : askIntl(() => right(learn(vocabulary))),
)

export const readLanguage = (locale: unknown): Result<Language> =>
  flatMap(readVocabulary(locale), languageOf)
