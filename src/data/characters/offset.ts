import { eat, expected, readAll, seesDigit, sign, type Cursor } from './cursor.js'
import { right, type Result } from '../result.js'
import { bounded } from './digits.js'
import { offset, type Offset } from '../records/zoned.js'

// Kept with the data, not the codecs, because any zone argument may be such a text.

/** `Z`, `+01`, `+0100` or `+01:00`, perhaps with seconds. */
export const scanOffset = (c: Cursor): number => {
  if (eat(c, 'Z') || eat(c, 'z')) return 0
  const direction = sign(c)
  if (!direction) expected(c, 'an offset such as Z or +01:00')
  let seconds = bounded(c, 'offset hour', 23) * 3600
  const extended = eat(c, ':')
  if (extended || seesDigit(c)) {
    seconds += bounded(c, 'offset minute', 59) * 60
    if (extended ? eat(c, ':') : seesDigit(c)) seconds += bounded(c, 'offset second', 59)
  }
  return (direction * seconds) | 0
}

export const offsetFromText = (text: string): Result<Offset> =>
  readAll('an offset', text, scanOffset, (_, seconds) => right(offset(seconds)))
