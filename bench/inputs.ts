// Seeded inputs, and the right answers worked out with nothing but `Date` and `Intl`.
import { ZONE } from './library.js'

const DAY = 86_400_000

export const seeded = (seed: number) => (below: number) => {
  seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0
  return Math.floor((seed / 2 ** 32) * below)
}

const isoDate = (millis: number): string => new Date(millis).toISOString().slice(0, 10)

const plusMonths = (iso: string, months: number): string => {
  const [year = 0, month = 0, day] = iso.split('-').map(Number)
  return isoDate(
    Math.min(Date.UTC(year, month - 1 + months, day), Date.UTC(year, month + months, 0)),
  )
}

const isoWeek = (iso: string): number => {
  const thursday = new Date(Date.parse(iso) + (4 - (new Date(iso).getUTCDay() || 7)) * DAY)
  return Math.floor((thursday.getTime() - Date.UTC(thursday.getUTCFullYear(), 0, 1)) / DAY / 7) + 1
}

const offsets = new Intl.DateTimeFormat('en', { timeZone: ZONE, timeZoneName: 'shortOffset' })

const instant = (text: string): number =>
  Date.parse(`${text}Z`) +
  Number(offsets.format(Date.parse(`${text.slice(0, 10)}T12:00Z`)).split('GMT-')[1]) * 3_600_000

/** As text from outside would be: flat, and not a slice of something else. */
const parsed = <A>(value: A): A => JSON.parse(JSON.stringify(value)) as A

export const makeInputs = (count: number) => {
  const random = seeded(2024)
  const many = <A>(make: () => A): A[] => parsed(Array.from({ length: count }, make))
  const day = (): number => random(60 * 365) * DAY
  // From 03:00 on, where no time is skipped or repeated and so every library agrees.
  const dateTimes = many(() =>
    new Date(day() + (3 * 3600 + random(21 * 3600)) * 1000).toISOString().slice(0, 19),
  )
  const offsetText = (): string =>
    ['Z', 'Z', '+01:00', '-05:00', '+05:30', '-08:00'][random(6)] as string
  // Half have milliseconds, as real ones do.
  const fraction = (): string => (random(2) ? `.${100 + random(900)}` : '')
  const timestamp = (): string =>
    new Date(day() + random(86_400) * 1000).toISOString().slice(0, 19) + fraction() + offsetText()
  const inputs = {
    timestamps: many(timestamp),
    otherTimestamps: many(timestamp),
    millis: dateTimes.map(instant),
    daysOfMonth: many(() => random(28) + 1),
    monthsAndDays: many((): [number, number] => [random(36) + 1, random(60) + 1]),
    durations: many(() => `PT${random(24)}H${random(60)}M${random(60)}S`),
    // Not 29 February, on which libraries differ.
    births: many(() => isoDate(day() - 61 * 365 * DAY).replace('02-29', '02-28')),
    dates: many(() => isoDate(day())),
    others: many(() => isoDate(day())),
    dateTimes,
    walls: parsed(dateTimes.map((iso) => iso + fraction())),
    european: parsed(dateTimes.map((iso) => iso.replace(/(\d+)-(\d+)-(\d+)T/, '$3/$2/$1 '))),
    impossible: many(
      () =>
        `${1970 + random(60)}-${['02-30', '02-31', '04-31', '06-31', '09-31', '11-31'][random(6)]}`,
    ),
    days: many(() => random(2001) - 1000),
    months: many(() => random(73) - 36),
  }
  const { dates, others, days, months, timestamps, millis } = inputs
  const daysLater = (iso: string, count = 0): string => isoDate(Date.parse(iso) + count * DAY)
  const named = (iso: string): string[] => new Date(iso).toUTCString().replace(' 0', ' ').split(' ')
  const monthsLater = () => dates.map((date, i) => plusMonths(date, Number(months[i])))
  const answers = {
    readDate: () => dates,
    readDateTime: () => dateTimes,
    refuse: () => dates.map(() => true),
    printDate: () => dates,
    addDays: () => dates.map((date, i) => isoDate(Date.parse(date) + Number(days[i]) * DAY)),
    addMonths: monthsLater,
    daysBetween: () =>
      dates.map((date, i) => (Date.parse(String(others[i])) - Date.parse(date)) / DAY),
    isoWeek: () => dates.map(isoWeek),
    sort: () => dates.toSorted(),
    printPattern: () => inputs.european,
    readPattern: () => dateTimes,
    toInstant: () => millis,
    readTimestamp: () => timestamps.map(Date.parse),
    printTimestamp: () => timestamps.map(Date.parse),
    hourInZone: () => dateTimes.map((iso) => Number(iso.slice(11, 13))),
    addZonedDays: () =>
      dateTimes.map((iso, i) => instant(daysLater(iso.slice(0, 10), days[i]) + iso.slice(10))),
    addZonedHours: () => millis.map((at, i) => at + Number(days[i]) * 3_600_000),
    // The clocks change after midnight, which so has the offset of the day before.
    startOfDay: () =>
      dateTimes.map((iso) => instant(`${daysLater(iso.slice(0, 10), -1)}T12:00`) + DAY / 2),
    secondsBetween: () =>
      timestamps.map(
        (text, i) => (Date.parse(String(inputs.otherTimestamps[i])) - Date.parse(text)) / 1000,
      ),
    sortTimestamps: () => timestamps.map(Date.parse).sort((a, b) => a - b),
    fromFields: () => dates,
    withDay: () =>
      dates.map((date, i) => date.slice(0, 8) + String(inputs.daysOfMonth[i]).padStart(2, '0')),
    startOfMonth: () => dates.map((date) => `${date.slice(0, 8)}01`),
    addMonthsAndDays: () =>
      inputs.monthsAndDays.map(([months, days], i) =>
        daysLater(plusMonths(String(dates[i]), months), days),
      ),
    addMinutes: () =>
      dateTimes.map((iso, i) =>
        new Date(Date.parse(`${iso}Z`) + Number(days[i]) * 60_000).toISOString().slice(0, 19),
      ),
    age: () =>
      inputs.births.map((born, i) =>
        Math.floor(
          (Number(dates[i]?.replaceAll('-', '')) - Number(born.replaceAll('-', ''))) / 10_000,
        ),
      ),
    readDuration: () =>
      inputs.durations.map((text) =>
        (text.match(/\d+/g) ?? []).reduce((sum, part) => sum * 60 + Number(part), 0),
      ),
    printNames: () => dates.map((date) => named(date).slice(0, 4).join(' ')),
    readNames: () => dates,
    checkedPipeline: monthsLater,
  }
  const american = parsed(
    dates.map(named).map(([, day, month, year]) => `${month} ${day}, ${year}`),
  )
  return { inputs: { ...inputs, american }, answers }
}

export type Inputs = ReturnType<typeof makeInputs>['inputs']
