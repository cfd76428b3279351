// Puts some languages through everything that calls `Intl`, and prints a line for each wrong day.
import {
  DateTime,
  Duration,
  Interval,
  LocalDateTime,
  orThrow,
  Pattern,
  type LocaleOptions,
  type Result,
} from 'civil-ts'
import { readBack } from './read-back.js'

const OPTIONS: LocaleOptions[] = [
  {},
  { dateStyle: 'full', timeStyle: 'short' },
  { dateStyle: 'long', timeStyle: 'full' },
  { dateStyle: 'medium' },
  { dateStyle: 'short', timeStyle: 'long' },
  { year: 'numeric', month: 'short', timeZoneName: 'short' },
  { year: 'numeric', month: 'long', day: 'numeric', weekday: 'short', era: 'short' },
  { year: 'numeric', month: '2-digit' },
  { hour: 'numeric', dayPeriod: 'long', timeZoneName: 'longGeneric' },
]

const VALUES = [
  '2023-01-17T17:30:09+05:45',
  '2024-12-31T08:45:00[Europe/Paris]',
  '1500-03-15T10:00Z',
  '-000043-03-15T10:00Z',
  '+080000-03-15T10:00Z',
].map((text) => orThrow(DateTime.fromIso(text)))

/** The calendars whose year can be worked out by hand, all with Gregorian months and days. */
const YEARS: Record<string, (year: number) => number> = {
  gregory: (year) => (year > 0 ? year : 1 - year),
  iso8601: (year) => (year > 0 ? year : 1 - year),
  buddhist: (year) => year + 543,
  roc: (year) => year - 1911,
  japanese: (year) => year - 2018,
}

/** Some languages write the numbers of these in letters. */
const IN_LETTERS = ['hebrew', 'chinese', 'dangi']

const dayIn = (calendar: string, { year, month, day }: DateTime): number => {
  if (calendar in YEARS) return day
  const format = new Intl.DateTimeFormat('en', { calendar, day: 'numeric', timeZone: 'UTC' })
  return Number(format.format(new Date(0).setUTCFullYear(year, month - 1, day)))
}

const isTrueOf = (
  text: string,
  value: DateTime,
  calendar: string,
  options: LocaleOptions,
): boolean => {
  const numbers = (text.match(/\d+/g) ?? []).map(Number)
  const showsAll = options.dateStyle !== undefined || Object.keys(options).length === 0
  const year = (showsAll || options.year) && YEARS[calendar]?.(value.year)
  const hasYear =
    !year ||
    text.includes(`${year}`) ||
    (options.dateStyle !== undefined && numbers.includes(year % 100))
  const needsDay = (showsAll || options.day) && !IN_LETTERS.includes(calendar)
  return (
    /[\p{L}\p{N}]/u.test(text) && hasYear && (!needsDay || numbers.includes(dayIn(calendar, value)))
  )
}

let written = 0
const judge = (
  what: string,
  result: Result<string>,
  mustWrite: boolean,
  isTrue: (text: string) => boolean,
): void => {
  written += Number(result._tag === 'Right')
  if (result._tag === 'Left' ? mustWrite : !isTrue(result.right))
    console.log(`${what}: ${result._tag === 'Left' ? result.left.message : result.right}`)
}

const sweepLocaleStrings = (locale: string, calendar: string): void => {
  for (const options of OPTIONS) {
    const zoned = DateTime.toLocaleString(`${locale}-nu-latn`, options)
    const local = LocalDateTime.toLocaleString(`${locale}-nu-latn`, {
      ...options,
      timeZoneName: undefined,
    })
    for (const value of VALUES)
      for (const result of [zoned(value), local(DateTime.local(value))])
        judge(
          `${locale} ${JSON.stringify(options)} ${DateTime.toIso(value)}`,
          result,
          value.year > 2000 && value.year < 3000,
          (text) => isTrueOf(text, value, calendar, options),
        )
  }
}

const sweepNames = (locale: string): void => {
  const pattern = Pattern.joda('G|yyyy|MMMM|d|EEEE|h|mm|ss|a|ZZ', { locale })
  for (const value of VALUES) {
    judge(`${locale} z`, DateTime.format(Pattern.joda('z zzzz', { locale }))(value), true, Boolean)
    judge(`${locale} names`, DateTime.format(pattern)(value), true, (text) => {
      const back = DateTime.parse(pattern)(text)
      return back._tag === 'Left' || DateTime.equals(value)(back.right)
    })
  }
}

const sweepRanges = (locale: string, calendar: string): void => {
  for (const start of VALUES) {
    const end = orThrow(DateTime.plus({ days: 3 })(start))
    const range = orThrow(Interval.of(start, end))
    judge(
      `${locale} range`,
      Interval.toLocaleString(`${locale}-nu-latn`, { dateStyle: 'medium' })(range),
      start.year > 2000 && start.year < 3000,
      (text) => [start, end].every((value) => isTrueOf(text, value, calendar, { day: 'numeric' })),
    )
    judge(
      `${locale} relative`,
      DateTime.toRelativeString(start, locale, { numeric: 'auto' })(end),
      true,
      Boolean,
    )
  }
}

for (const language of process.argv.slice(2)) {
  for (const line of readBack(language).misread) console.log(line)
  judge(language, Duration.toLocaleString(language)(Duration.literal('-P1DT1.5S')), true, Boolean)
  for (const calendar of Intl.supportedValuesOf('calendar')) {
    sweepLocaleStrings(`${language}-u-ca-${calendar}`, calendar)
    sweepNames(`${language}-u-ca-${calendar}`)
    sweepRanges(`${language}-u-ca-${calendar}`, calendar)
  }
}
console.log(written)
