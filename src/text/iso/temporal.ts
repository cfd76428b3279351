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

/** Hands a Temporal object to the reader for its type. */
export const readTemporal = <A>(
  value: TemporalValue,
  readers: Readonly<Record<string, (value: Printable) => Result<A>>>,
): Result<A> => {
  const types = Object.keys(readers)
  try {
    const read =
      readers[types.find((type) => value[Symbol.toStringTag] === `Temporal.${type}`) ?? '']
    if (read) return read(value)
  } catch {
    // Not an object, or one that only claims the tag.
  }
  return mustBe('value', `a Temporal.${types.join(' or a Temporal.')}`, value)
}

export const temporalReader = <A>(read: Reader<A>, ...types: readonly string[]) => {
  const readers = Object.fromEntries(
    types.map((type) => [type, (value: Printable) => read(isoText(value))]),
  )
  return (value: TemporalValue): Result<A> => readTemporal(value, readers)
}
