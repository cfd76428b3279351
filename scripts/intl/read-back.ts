// The law of `parseLoose`: what `toLocaleString` writes is read back equal, or refused.
import {
  LocalDate,
  LocalDateTime,
  LocalTime,
  orThrow,
  type DateOrder,
  type LocaleOptions,
  type Result,
} from 'civil-ts'

/** By their speakers, first and second language together. */
export const MOST_USED =
  'en zh hi es fr ar bn pt ru ur id de ja mr te tr ta yue vi fil ko fa ha sw jv it pa gu th kn am ml or my pl uk uz su ms yo ig ne ro nl zu az si km el hu'.split(
    ' ',
  )

export const STYLES = ['full', 'long', 'medium', 'short'] as const

const DATES: LocaleOptions[] = [
  {},
  ...STYLES.map((dateStyle) => ({ dateStyle })),
  { year: 'numeric', month: '2-digit', day: '2-digit' },
  { year: 'numeric', month: 'long', day: 'numeric' },
  { year: 'numeric', month: 'short', day: 'numeric', weekday: 'short' },
]
const TIMES: LocaleOptions[] = [
  {},
  ...STYLES.map((timeStyle) => ({ timeStyle })),
  { hour: 'numeric', minute: '2-digit', hour12: true },
]
const BOTH: LocaleOptions[] = [
  {},
  ...STYLES.flatMap((dateStyle) => [
    { dateStyle, timeStyle: dateStyle },
    { dateStyle, timeStyle: 'short' } as const,
  ]),
]

const FULL: LocaleOptions = { year: 'numeric', month: 'numeric', day: 'numeric' }
const CLOCK: LocaleOptions = { hour: 'numeric', minute: 'numeric' }

/** Rarer options. They may be refused, and do not count towards the share that is read. */
const RARE_DATES: LocaleOptions[] = [
  { ...FULL, month: 'narrow' },
  { ...FULL, month: 'long', weekday: 'narrow' },
  { ...FULL, weekday: 'short' },
  { ...FULL, year: '2-digit' },
  { ...FULL, year: '2-digit', month: 'short' },
  { ...FULL, era: 'short' },
  { ...FULL, month: 'long', era: 'long' },
]
const RARE_TIMES: LocaleOptions[] = [
  ...(['h11', 'h12', 'h23', 'h24'] as const).map((hourCycle) => ({ ...CLOCK, hourCycle })),
  ...(['narrow', 'short', 'long'] as const).map(
    (dayPeriod) => ({ ...CLOCK, hourCycle: 'h12', dayPeriod }) as const,
  ),
  { ...CLOCK, second: 'numeric', fractionalSecondDigits: 3 },
]

/** Every month and weekday, days that could be months, and hours all round the clock. */
const VALUES = Array.from({ length: 12 }, (_, index) =>
  orThrow(
    LocalDateTime.of({
      year: 1975 + index * 5,
      month: index + 1,
      day: [3, 17, 1, 28, 11, 5][index % 6] ?? 1,
      hour: (index * 11) % 24 || 12 * (index % 2),
      minute: index * 5,
    }),
  ),
).concat(LocalDateTime.literal('2024-12-31T12:30'))

const orderOf = (locale: string): DateOrder => {
  const numbers = new Intl.DateTimeFormat(locale, {
    calendar: 'gregory',
    numberingSystem: 'latn',
    timeZone: 'UTC',
  })
    .format(Date.UTC(2033, 10, 22))
    .match(/\d+/g)
  return numbers?.[0] === '22' ? 'dmy' : numbers?.[0] === '11' ? 'mdy' : 'ymd'
}

interface Type<A> {
  toLocaleString(locale: string, options: LocaleOptions): (value: A) => Result<string>
  parseLoose(options: { locale: string; order: DateOrder }): (text: string) => Result<A>
  toIso(value: A): string
}

export const readBack = (
  locale: string,
): { read: number; refused: string[]; misread: string[] } => {
  const tally = { read: 0, refused: [] as string[], misread: [] as string[] }
  const check = <A>(type: Type<A>, styles: LocaleOptions[], values: A[]): void => {
    const parse = type.parseLoose({ locale, order: orderOf(locale) })
    for (const write of styles.map((options) => type.toLocaleString(locale, options)))
      for (const value of values) {
        const text = orThrow(write(value))
        const back = parse(text)
        if (back._tag === 'Left') tally.refused.push(`${locale}: ${back.left.message}`)
        else if (type.toIso(back.right) === type.toIso(value)) tally.read++
        else
          tally.misread.push(
            `${locale}: ${text} is ${type.toIso(value)}, but was read as ${type.toIso(back.right)}`,
          )
      }
  }
  check(LocalDate, DATES, VALUES.map(LocalDateTime.date))
  check(LocalTime, TIMES, VALUES.map(LocalDateTime.time))
  check(LocalDateTime, BOTH, VALUES)
  const usual = { read: tally.read, refused: [...tally.refused] }
  check(LocalDate, RARE_DATES, VALUES.map(LocalDateTime.date))
  check(LocalTime, RARE_TIMES, VALUES.map(LocalDateTime.time))
  check(
    LocalDateTime,
    RARE_TIMES.map((time) => ({ ...FULL, month: 'long', ...time })),
    VALUES,
  )
  return { ...usual, misread: tally.misread }
}
