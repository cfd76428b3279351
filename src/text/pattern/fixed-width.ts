import type { Wall } from '../../data/calendar/wall.js'
import { numberAt, pairAt } from '../../data/characters/digits.js'
import { isRealDate, isRealTime } from '../iso/extended-form.js'
import type { Compiled } from './compile.js'

// A short route for patterns such as dd/MM/yyyy HH:mm, where every character has a fixed place.
// Whatever it does not fit, it leaves to the steps.

/** The character codes of a text, where each literal stands, and where each field starts, or -1. */
export interface Layout extends Record<Exclude<keyof Wall, 'nanosecond'>, number> {
  readonly codes: number[]
  readonly literals: number[]
}

const WIDTHS = { year: 4, month: 2, day: 2, hour: 2, minute: 2, second: 2 }

const isFixedField = (field: string | undefined): field is keyof typeof WIDTHS =>
  field !== undefined && field in WIDTHS

export const layoutOf = ({ steps }: Compiled): Layout | undefined => {
  const layout: Layout = {
    codes: [],
    literals: [],
    year: -1,
    month: -1,
    day: -1,
    hour: -1,
    minute: -1,
    second: -1,
  }
  for (const { step } of steps) {
    const { field, literal, kind, width } = step
    const at = layout.codes.length
    if (literal && !kind) {
      layout.literals.push(at)
      layout.codes.push(literal.charCodeAt(0))
    } else if (isFixedField(field) && layout[field] === -1 && width === WIDTHS[field]) {
      layout[field] = at
      layout.codes.push(...Array<number>(width).fill(0))
    } else return undefined
  }
  return layout
}

const putPair = (codes: number[], at: number, value: number): void => {
  if (at < 0) return
  codes[at] = 48 + ((value / 10) | 0)
  codes[at + 1] = 48 + (value % 10)
}

export const printLayout = (layout: Layout, wall: Wall): string | undefined => {
  const { codes, year } = layout
  if (wall.year < 0 || wall.year > 9999) return undefined
  putPair(codes, year, (wall.year / 100) | 0)
  putPair(codes, year < 0 ? year : year + 2, wall.year % 100)
  putPair(codes, layout.month, wall.month)
  putPair(codes, layout.day, wall.day)
  putPair(codes, layout.hour, wall.hour)
  putPair(codes, layout.minute, wall.minute)
  putPair(codes, layout.second, wall.second)
  return String.fromCharCode(...codes)
}

/** For a layout that has a year. A smaller field that it lacks takes its minimum. */
export const readLayout = (layout: Layout, text: string): Wall | undefined => {
  const { codes, literals } = layout
  if (text.length !== codes.length) return undefined
  for (const at of literals) if (text.charCodeAt(at) !== codes[at]) return undefined
  const year = numberAt(text, layout.year, 4)
  const month = pairOr(text, layout.month, 1)
  const day = pairOr(text, layout.day, 1)
  const hour = pairOr(text, layout.hour, 0)
  const minute = pairOr(text, layout.minute, 0)
  const second = pairOr(text, layout.second, 0)
  const wall = { year, month, day, hour, minute, second, nanosecond: 0 }
  return isRealDate(wall) && isRealTime(wall) ? wall : undefined
}

const pairOr = (text: string, at: number, absent: number): number =>
  at < 0 ? absent : pairAt(text, at)
