import type { Inputs } from './inputs.js'
import type { Jobs, Library } from './library.js'

export type Key = keyof Jobs<unknown, unknown, unknown, unknown>

interface Workload {
  readonly title: string
  readonly args: (library: Library, inputs: Inputs) => readonly [unknown[], unknown[]?]
  /** Brings a result to the form of the right answer. */
  readonly show?: (library: Library, result: unknown) => unknown
  /** Whether every pass needs values that the library has not seen. */
  readonly fresh?: boolean
}

const dates = (library: Library, texts: string[]) => texts.map((text) => library.readDate(text))
const walls: Workload['args'] = (library, { dateTimes }) => [
  dateTimes.map((text) => library.readDateTime(text)),
]
const date = (library: Library, value: unknown) => library.printDate(value)
const wall = (library: Library, value: unknown) => library.showDateTime(value)

const stamps = (library: Library, texts: string[]) =>
  texts.map((text) => library.readTimestamp?.(text))
const zoned = (library: Library, { millis }: Inputs) => millis.map((at) => library.inZone?.(at))
const instant = (library: Library, value: unknown) => library.millisOf?.(value)

/** Reading, printing and counting dates. */
export const CORE = {
  readDate: { title: 'read an ISO date', args: (_, i) => [i.dates], show: date },
  readDateTime: {
    title: 'read an ISO date-time',
    args: (_, i) => [i.walls],
    show: (l, value) => wall(l, value)?.slice(0, 19),
  },
  refuse: {
    title: 'refuse an impossible date',
    args: (_, i) => [i.impossible],
    show: (_, message) => typeof message === 'string' && message !== '',
  },
  printDate: { title: 'print a date', args: (l, i) => [dates(l, i.dates)] },
  addDays: { title: 'add days', args: (l, i) => [dates(l, i.dates), i.days], show: date },
  addMonths: { title: 'add months', args: (l, i) => [dates(l, i.dates), i.months], show: date },
  daysBetween: {
    title: 'days between',
    args: (l, i) => [dates(l, i.dates), dates(l, i.others)],
    show: (_, days) => Number(days) + 0,
  },
  // Luxon remembers the week of each value.
  isoWeek: { title: 'ISO week', args: (l, i) => [dates(l, i.dates)], fresh: true },
  sort: { title: 'sort', args: (l, i) => [dates(l, i.dates)], show: date },
  printPattern: { title: 'print with a pattern', args: walls },
  readPattern: { title: 'read with a pattern', args: (_, i) => [i.european], show: wall },
  toInstant: { title: 'local time to instant', args: walls },
} satisfies Partial<Record<Key, Workload>>

/** A step away from those, with new arguments on each call. */
export const EVERYDAY = {
  readTimestamp: {
    title: 'read an RFC 3339 timestamp',
    args: (_, i) => [i.timestamps],
    show: instant,
  },
  printTimestamp: {
    title: 'print a timestamp',
    args: (l, i) => [stamps(l, i.timestamps)],
    show: (_, text) => Date.parse(String(text)),
  },
  hourInZone: { title: 'epoch milliseconds to the hour in a zone', args: (_, i) => [i.millis] },
  addZonedDays: {
    title: 'add days in a zone',
    args: (l, i) => [zoned(l, i), i.days],
    show: instant,
  },
  addZonedHours: {
    title: 'add hours in a zone',
    args: (l, i) => [zoned(l, i), i.days],
    show: instant,
  },
  startOfDay: { title: 'start of the day in a zone', args: (l, i) => [zoned(l, i)], show: instant },
  secondsBetween: {
    title: 'seconds between timestamps',
    args: (l, i) => [stamps(l, i.timestamps), stamps(l, i.otherTimestamps)],
  },
  sortTimestamps: {
    title: 'sort timestamps',
    args: (l, i) => [stamps(l, i.timestamps)],
    show: instant,
  },
  fromFields: {
    title: 'a date from its fields',
    args: (_, i) => [i.dates.map((text) => text.split('-').map(Number))],
    show: date,
  },
  withDay: { title: 'set the day', args: (l, i) => [dates(l, i.dates), i.daysOfMonth], show: date },
  startOfMonth: { title: 'start of the month', args: (l, i) => [dates(l, i.dates)], show: date },
  addMonthsAndDays: {
    title: 'add months and days',
    args: (l, i) => [dates(l, i.dates), i.monthsAndDays],
    show: date,
  },
  addMinutes: {
    title: 'add minutes to a local date-time',
    args: (l, i) => [walls(l, i)[0], i.days],
    show: wall,
  },
  age: { title: 'age in years', args: (l, i) => [dates(l, i.births), dates(l, i.dates)] },
  readDuration: {
    title: 'read `PT5H30M15S`',
    args: (_, i) => [i.durations],
    show: (l, value) => l.secondsOf?.(value),
  },
  printNames: { title: 'print `EEE, d MMM yyyy`', args: (l, i) => [dates(l, i.dates)] },
  readNames: { title: 'read `MMM d, yyyy`', args: (_, i) => [i.american], show: date },
  checkedPipeline: {
    title: 'read, add months, print, as in the README',
    args: (_, i) => [i.dates, i.months],
  },
} satisfies Partial<Record<Key, Workload>>

export const WORKLOADS: Record<Key, Workload> = { ...CORE, ...EVERYDAY }

export const KEYS = Object.keys(WORKLOADS) as Key[]
