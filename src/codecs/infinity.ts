import type { Bounded } from 'fp-ts/lib/Bounded.js'
import * as t from 'io-ts'
import { DURATION, type Duration } from '../data/records/duration.js'
import type { Endpoint } from '../data/records/interval.js'
import { hasShape } from '../data/records/shape.js'
import { isEndpoint } from '../ops/shared/endpoint.js'
import { objectCodec } from './shared/codec.js'
import { described } from './shared/description.js'

const INFINITY = '^[+-]?[Ii]nfinity$'

/**
 * The same codec, which also reads and writes PostgreSQL's `infinity` as `max`, and `-infinity` as
 * `min`.
 *
 * @category Databases
 * @example
 * const Expiry = pipe(C.LocalDateFromSQL, C.orInfinity(LocalDate.Bounded))
 * Expiry.decode('infinity')
 * // => E.right(LocalDate.max)
 */
export const orInfinity =
  <A extends Endpoint | Duration>(bounded: Bounded<A>) =>
  <O>(codec: t.Type<A, O>): t.Type<A, O | string> => {
    const { top, bottom, equals } = bounded
    const wordFor = (value: A): string | undefined =>
      equals(value, top) ? 'infinity' : equals(value, bottom) ? '-infinity' : undefined
    const isOfType = (value: unknown): value is A =>
      (isEndpoint(value) || hasShape(DURATION, value)) && value._tag === top._tag
    const words = new RegExp(INFINITY)
    const wider = objectCodec<A, O | string>(
      `orInfinity(${codec.name})`,
      (value): value is A => codec.is(value) || (isOfType(value) && wordFor(value) !== undefined),
      (input, context) =>
        typeof input === 'string' && words.test(input)
          ? t.success(input.startsWith('-') ? bottom : top)
          : codec.validate(input, context),
      (value) => (value?._tag === top._tag ? wordFor(value) : undefined) ?? codec.encode(value),
    )
    const Word = described(
      t.refinement(t.string, () => true),
      { adds: { pattern: INFINITY } },
    )
    return described(wider, { record: top._tag, like: t.union([codec, Word]) })
  }
