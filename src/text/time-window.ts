import type * as show from 'fp-ts/lib/Show.js'
import { printTime } from '../data/characters/print.js'
import { asTimeWindow } from '../data/records/arguments.js'
import type { TimeWindow } from '../data/records/time-window.js'
import { orThrow } from '../data/result.js'
import type { IsTimeWindow, Literal } from './iso/literals.js'
import { readIsoWindow } from './iso/window.js'
import type { Reader } from './shared/readers.js'

/**
 * Reads two ISO 8601 times with a slash or a hyphen between them. The end may be `24:00`.
 *
 * @category Parse text
 * @error ParseError The text is in another format, or the value does not exist.
 * @example
 * TimeWindow.fromIso('00:00/24:00')
 * // => E.right(TimeWindow.allDay)
 */
export const fromIso: Reader<TimeWindow> = readIsoWindow

/**
 * A window from text that the compiler checks, such as `22:00/06:00`.
 *
 * @category Create
 * @example
 * TimeWindow.literal('00:00/24:00').allDay
 * // => true
 */
export const literal = <S extends string>(
  text: Literal<S, IsTimeWindow<S>, 'two times as HH:mm/HH:mm'>,
): TimeWindow => orThrow(fromIso(text as string))

/**
 * `22:00:00/06:00:00`. The whole day ends at `24:00:00`.
 *
 * @category Format text
 */
export const toIso = (window: TimeWindow): string => {
  const { start, end, allDay } = asTimeWindow(window)
  return `${printTime(start)}/${allDay ? '24:00:00' : printTime(end)}`
}

/**
 * The fp-ts `Show` of windows: ISO text.
 *
 * @category fp-ts instances
 */
export const Show: show.Show<TimeWindow> = { show: toIso }
