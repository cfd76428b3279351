import { mustBe } from '../../data/errors.js'
import type { Result } from '../../data/result.js'
import type { Reader } from '../shared/readers.js'

/** Any Temporal object, native or polyfilled. */
export interface TemporalValue {
  readonly [Symbol.toStringTag]: string
}

interface Printable extends TemporalValue {
  toString(options?: { calendarName: 'never' }): string
  readonly timeZoneId?: string
  readonly offset?: string
}

/** Its text has ISO fields in any calendar, but rounds the offset, so the exact one is put back. */
const isoText = (value: Printable): string =>
  value
    .toString({ calendarName: 'never' })
    .replace(/[+-]\d\d:\d\d(?=\[)/, (rounded) => value.offset ?? rounded)

export const temporalReader =
  <A>(read: Reader<A>, ...types: readonly string[]) =>
  (value: TemporalValue): Result<A> => {
    const names = types.map((type) => `Temporal.${type}`)
    try {
      if (names.includes(value[Symbol.toStringTag])) return read(isoText(value))
    } catch {
      // Not an object, or one that only claims the tag.
    }
    return mustBe('value', `a ${names.join(' or a ')}`, value)
  }
