import { failureAt, verify, type Cursor } from '../../data/characters/cursor.js'
import { MAX_LONG_TEXT, whyNoText } from '../../data/checks.js'
import { parseError } from '../../data/errors.js'
import { failureOf, type Result } from '../../data/result.js'

/** Runs `scan` over a text of up to 1 MB. It gives no result only where the cursor has a fault. */
export const scanLong = <A>(
  what: string,
  text: string,
  scan: (text: string) => readonly [Cursor, Result<A> | undefined],
): Result<A> => {
  if (typeof text !== 'string') return parseError(what, text, 0, whyNoText(what, text))
  if (text.length > MAX_LONG_TEXT) return parseError(what, text, 0, 'expected at most 1 MB')
  const [c, result] = scan(text)
  if (result?._tag === 'Right' && !c.fault) return result
  verify(c, c.faultAt, result && failureOf(result))
  return failureAt(what, text, c)
}
