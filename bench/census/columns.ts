// Ordinary, varied input for the census: the years 1990 to 2030, four zones, and a third with fractions.
import * as civil from 'civil-ts'
import { Temporal } from 'temporal-polyfill'
import { seeded } from '../inputs.js'

const { DateTime, Duration, LocalDate, orThrow, Pattern, Period } = civil
const random = seeded(7)
const pick = <A>(...choices: A[]): A => choices[random(choices.length)] as A

const zone = (): string =>
  pick('America/New_York', 'Europe/Paris', 'Asia/Tokyo', 'Australia/Sydney')
const millis = (): number =>
  (631_152_000 + random(40 * 365 * 86_400)) * 1000 + pick(0, 0, random(1000))
const dateTime = () => orThrow(DateTime.fromEpochMilliseconds(zone())(millis()))
const count = (): number => random(50) + 1
const dateAmount = () =>
  pick<civil.Amount>(
    { days: count() },
    { months: count() },
    { weeks: count() },
    { years: 1, months: count() },
  )
const clockAmount = () =>
  pick<civil.ExactAmount>(
    { hours: count() },
    { minutes: count() },
    { hours: 1, minutes: count() },
    { milliseconds: count() * 100 },
  )
const anyAmount = () => pick(dateAmount, clockAmount)()
const dateFields = () => ({ year: 1990 + random(40), month: 1 + random(12), day: 1 + random(28) })
const timeFields = () => ({ hour: random(24), minute: random(60), second: random(60) })
const dateChange = () => pick<object>({ day: 1 + random(28) }, { month: 1 + random(12), day: 1 })
const timeChange = () => pick<object>({ hour: random(24) }, { minute: random(60), second: 0 })

type Makers = Record<string, () => unknown>

const DATE_AND_TIME: Makers = {
  amount: anyAmount,
  unit: () => pick('month', 'week', 'day', 'hour', 'minute'),
  units: () => pick('years', 'months', 'days', 'hours', 'seconds'),
  change: () => pick(dateChange, timeChange)(),
}

const OWN: Record<string, Makers> = {
  LocalDate: {
    self: () => DateTime.date(dateTime()),
    amount: dateAmount,
    column: () => [`${13 + random(15)}/${1 + random(12)}/2023`],
    fields: dateFields,
    change: dateChange,
    unit: () => pick('year', 'quarter', 'month', 'week'),
    units: () => pick('years', 'months', 'weeks', 'days'),
  },
  LocalTime: {
    self: () => DateTime.time(dateTime()),
    amount: clockAmount,
    fields: timeFields,
    change: timeChange,
    unit: () => pick('hour', 'minute', 'second'),
  },
  LocalDateTime: {
    ...DATE_AND_TIME,
    self: () => DateTime.local(dateTime()),
    fields: () => ({
      year: 1990 + random(40),
      month: 1 + random(12),
      day: 1 + random(28),
      hour: random(24),
      minute: random(60),
    }),
  },
  DateTime: { ...DATE_AND_TIME, self: dateTime },
  Duration: {
    self: () =>
      orThrow(Duration.of({ seconds: random(300_000), milliseconds: pick(0, 0, random(1000)) })),
    amount: clockAmount,
    units: () => pick('days', 'hours', 'minutes', 'seconds', 'milliseconds'),
    list: () => [1, 2, 3].map(() => orThrow(Duration.of(clockAmount()))),
  },
  Period: {
    ...DATE_AND_TIME,
    self: () => orThrow(Period.of({ ...dateAmount(), ...pick(clockAmount(), {}) })),
    exact: () => orThrow(Period.of(clockAmount())),
    change: () => ({ days: count() }),
  },
}

const COMMON: Makers = {
  zone,
  native: () => new Date(millis()),
  partsOptions: () => ({ largest: 'days' }),
  nowOptions: () => ({ zone: zone() }),
  locale: () => pick('en-US', 'de'),
  weekday: () => 1 + random(7),
  nth: () => pick(1, 2, 3, -1),
  weekOptions: () => ({ weekStart: 7, minimalDays: 1 }),
  fractionOptions: () => ({ fractionDigits: 3 }),
  mismatchOptions: () => ({ mismatch: 'keepInstant' }),
  fromOptions: () => ({ from: DateTime.date(dateTime()) }),
  ordinalFields: () => ({ year: 1990 + random(40), day: 1 + random(365) }),
  weekFields: () => ({
    weekYear: 1990 + random(40),
    week: 1 + random(52),
    dayOfWeek: 1 + random(7),
  }),
  Offset: () => DateTime.offset(dateTime()),
  ...Object.fromEntries(Object.entries(OWN).map(([type, { self }]) => [type, self])),
}

const PATTERNS: Record<string, civil.Pattern> = {
  LocalDate: LocalDate.RFC2822,
  LocalTime: Pattern.joda('h:mm a'),
  LocalDateTime: Pattern.joda('d MMM yyyy HH:mm'),
  DateTime: Pattern.joda('d MMM yyyy HH:mm ZZ'),
}

type Call = (...args: unknown[]) => unknown

export const functionsOf = (type: string) =>
  (civil as unknown as Record<string, Record<string, Call>>)[type] as Record<string, Call>

const unwrapped = (value: unknown): unknown =>
  orThrow(civil.Result.pipe(value) as civil.Result<unknown>)

/** Text is made flat, as it would come from outside. */
const flat = (value: unknown): unknown =>
  typeof value === 'string' ? JSON.parse(JSON.stringify(value)) : value

/** A column by its name. One named for a function holds what that gives for values of the type. */
export const makerOf = (type: string, column: string): (() => unknown) => {
  const self = OWN[type]?.self as () => unknown
  const call = (name: string, ...args: unknown[]): unknown => {
    const result = functionsOf(type)[name]?.(...args, ...(args.length > 0 ? [] : [self()]))
    return flat(unwrapped(typeof result === 'function' ? (result as Call)(self()) : result))
  }
  const temporalType =
    { DateTime: 'ZonedDateTime', Period: 'Duration' }[type] ?? type.replace('Local', 'Plain')
  const special: Makers = {
    serial: () => call('toSpreadsheet', undefined),
    other: self,
    third: self,
    pattern: () => PATTERNS[type],
    formatted: () => call('format', PATTERNS[type]),
    temporal: () => (Temporal[temporalType as 'Duration'].from as Call)(call('toIso')),
  }
  return special[column] ?? OWN[type]?.[column] ?? COMMON[column] ?? (() => call(column))
}
