import { makeOffset, type Offset } from '../records/zone.js'
import { right, type Result } from '../result.js'
import { eat, expected, readAll, type Cursor } from './cursor.js'
import { scanBounded, scanSign, seesDigit } from './digits.js'

// Kept with the data, not the codecs, because any zone argument may be such a text.

/** `Z`, `+01`, `+0100` or `+01:00`, perhaps with seconds. */
export const scanOffset = (c: Cursor): number => {
  if (eat(c, 'Z') || eat(c, 'z')) return 0
  const direction = scanSign(c)
  if (!direction) expected(c, 'an offset such as Z or +01:00')
  let seconds = scanBounded(c, 'offset hour', 23) * 3600
  const extended = eat(c, ':')
  if (extended || seesDigit(c)) {
    seconds += scanBounded(c, 'offset minute', 59) * 60
    if (extended ? eat(c, ':') : seesDigit(c)) seconds += scanBounded(c, 'offset second', 59)
  }
  return (direction * seconds) | 0
}

export const offsetFromText = (text: string): Result<Offset> =>
  readAll('an offset', text, scanOffset, (_, seconds) => right(makeOffset(seconds)))
