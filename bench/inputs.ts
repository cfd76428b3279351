// Seeded inputs, and the right answers worked out with nothing but `Date` and `Intl`.
import { ZONE } from './library.js'

const DAY = 86_400_000

const seeded = (seed: number) => (below: number) => {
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
  const inputs = {
    dates: many(() => isoDate(day())),
    others: many(() => isoDate(day())),
    dateTimes,
    european: parsed(dateTimes.map((iso) => iso.replace(/(\d+)-(\d+)-(\d+)T/, '$3/$2/$1 '))),
    impossible: many(
      () =>
        `${1970 + random(60)}-${['02-30', '02-31', '04-31', '06-31', '09-31', '11-31'][random(6)]}`,
    ),
    days: many(() => random(2001) - 1000),
    months: many(() => random(73) - 36),
  }
  const { dates, others, days, months } = inputs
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
    pipeline: monthsLater,
    printPattern: () => inputs.european,
    readPattern: () => dateTimes,
    toInstant: () => dateTimes.map(instant),
  }
  return { inputs, answers }
}

export type Inputs = ReturnType<typeof makeInputs>['inputs']
