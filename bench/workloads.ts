import type { Inputs } from './inputs.js'
import type { Library } from './library.js'

export type Key = Exclude<keyof Library, 'showDateTime'>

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

export const WORKLOADS: Record<Key, Workload> = {
  readDate: { title: 'read an ISO date', args: (_, i) => [i.dates], show: date },
  readDateTime: { title: 'read an ISO date-time', args: (_, i) => [i.dateTimes], show: wall },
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
  pipeline: { title: 'read, add months, print', args: (_, i) => [i.dates, i.months] },
  printPattern: { title: 'print with a pattern', args: walls },
  readPattern: { title: 'read with a pattern', args: (_, i) => [i.european], show: wall },
  toInstant: { title: 'local time to instant', args: walls },
}

export const KEYS = Object.keys(WORKLOADS) as Key[]
