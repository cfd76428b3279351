import { type Wall } from '../../data/local.js'
import type { Compiled } from './compile.js'
import type { Found } from './step.js'

// A short cut for patterns such as dd/MM/yyyy HH:mm, where every character has a fixed place.
// Whatever it does not fit, it leaves to the steps.

const SLOTS = ['year', 'month', 'day', 'hour', 'minute', 'second'] as const

/** For each character: a literal's code, or for a digit the complement of its field's slot. */
export type Layout = readonly number[]

export const layoutOf = ({ steps }: Compiled): Layout | undefined => {
  const layout: number[] = []
  for (const {
    step: { literal, field, width, kind },
  } of steps) {
    const slot = ~SLOTS.findIndex((name) => name === field)
    if (literal && !kind) layout.push(literal.charCodeAt(0))
    else if (slot < 0 && width === (field === 'year' ? 4 : 2) && !layout.includes(slot))
      layout.push(...Array<number>(width).fill(slot))
    else return undefined
  }
  return layout
}

export const layoutPrinter = (layout: Layout): ((wall: Wall) => string | undefined) => {
  const codes = [...layout]
  return ({ year, month, day, hour, minute, second }) => {
    if (year < 0 || year > 9999) return undefined
    const left = [year, month, day, hour, minute, second]
    for (let at = layout.length - 1; at >= 0; at--) {
      const slot = ~(layout[at] as number)
      if (slot < 0) continue
      codes[at] = 48 + ((left[slot] as number) % 10)
      left[slot] = ((left[slot] as number) / 10) | 0
    }
    return String.fromCharCode(...codes)
  }
}

export const readLayout = (layout: Layout, text: unknown): Found | undefined => {
  if (typeof text !== 'string' || text.length !== layout.length) return undefined
  const read = [-1, -1, -1, -1, -1, -1]
  for (let at = 0; at < layout.length; at++) {
    const wanted = layout[at] as number
    const code = text.charCodeAt(at)
    if (wanted >= 0 ? code !== wanted : (code - 48) >>> 0 > 9) return undefined
    if (wanted < 0) read[~wanted] = Math.max(read[~wanted] as number, 0) * 10 + code - 48
  }
  const at = (slot: number): number | undefined =>
    (read[slot] as number) < 0 ? undefined : read[slot]
  const found = { year: at(0), month: at(1), day: at(2), hour: at(3), minute: at(4), second: at(5) }
  return (found.hour ?? 0) > 23 || (found.minute ?? 0) > 59 || (found.second ?? 0) > 59
    ? undefined
    : (found as Found)
}
