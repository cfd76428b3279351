import type * as show from 'fp-ts/lib/Show.js'
import { offsetFromText } from '../data/characters/offset.js'
import { printOffset } from '../data/characters/print.js'
import { asOffset } from '../data/records/arguments.js'
import type { Offset } from '../data/records/zone.js'
import type { Result } from '../data/result.js'

/**
 * Reads `Z`, `+01`, `+0100` or `+01:00`, perhaps with seconds.
 *
 * @category Parse text
 * @error ParseError The text is in another format, or the value does not exist.
 * @example
 * Result.pipe('+0530', Offset.fromIso, Offset.toIso)
 * // => E.right('+05:30')
 */
export const fromIso: (text: string) => Result<Offset> = offsetFromText

/**
 * `±HH:mm`, with seconds where it has them.
 *
 * @category Format text
 */
export const toIso = (value: Offset): string => printOffset(asOffset(value).totalSeconds)

/**
 * The fp-ts `Show` of offsets: ISO text.
 *
 * @category fp-ts instances
 */
export const Show: show.Show<Offset> = { show: toIso }
