import * as t from 'io-ts'
import { parseError } from '../data/errors.js'
import type { Endpoint } from '../data/records/interval.js'
import * as Interval from '../Interval.js'
import { printSqlRange } from '../text/formats/sql-range.js'
import type { Reader } from '../text/shared/readers.js'
import { codec, onlyWritable } from './shared/codec.js'
import { described } from './shared/description.js'
import { causeOf, refusal } from './shared/errors.js'
import type { TextCodec } from './text.js'

/** A codec's `decode` as a reader. */
const readerOf =
  <A>(end: TextCodec<A>): Reader<A> =>
  (text) => {
    const result = end.decode(text)
    if (result._tag === 'Right') return result
    const cause = causeOf(result.left)
    return cause
      ? { _tag: 'Left', left: cause }
      : parseError(end.name, text, 0, 'its codec refuses it')
  }

/** Whether both ends are those of a codec, and what it writes for them reads back. */
const guardOf =
  <A extends Endpoint>(
    isEnd: (value: unknown) => boolean,
    readsBack: (value: Interval.Interval<A>) => boolean,
  ) =>
  (value: unknown): value is Interval.Interval<A> =>
    Interval.is(value) &&
    isEnd(value.start) &&
    isEnd(value.end) &&
    readsBack(value as Interval.Interval<A>)

const fromText = <A extends Endpoint>(
  form: string,
  end: TextCodec<A>,
  read: Reader<Interval.Interval<A>>,
  join: (start: string, end: string) => string,
): TextCodec<Interval.Interval<A>> => {
  const write = (value: Interval.Interval<A>): string =>
    join(end.encode(value.start), end.encode(value.end))
  const is = guardOf<A>(end.is, (value) => read(write(value))._tag === 'Right')
  // An end that a period gave has not been through its codec.
  const lawful = onlyWritable('an interval', read, is, `${end.name} cannot write its ends`)
  return described(codec(`Interval<${end.name}>`, is, lawful, write), { form })
}

/** An interval as `start/end`, each end in the text of `end`, which must have no slash of its own. */
export const interval = <A extends Endpoint>(end: TextCodec<A>): TextCodec<Interval.Interval<A>> =>
  fromText(
    'IntervalFromISOString',
    end,
    Interval.fromIso(readerOf(end)),
    (first, last) => `${first}/${last}`,
  )

/** An interval as a PostgreSQL range, each end in the text of `end`, such as `LocalDateFromSQL`. */
export const intervalFromSQL = <A extends Endpoint>(
  end: TextCodec<A>,
): TextCodec<Interval.Interval<A>> =>
  fromText('IntervalFromSQL', end, Interval.fromSql(readerOf(end)), printSqlRange)

/**
 * An interval as `{ start, end }`, each read and written by `end`.
 *
 * @example
 * const Stay = C.intervalFromEnds(C.LocalDateFromRFC3339)
 * Result.pipe(Stay.decode({ start: '2024-02-01', end: '2024-02-05' }), Interval.toIso)
 * // => E.right('2024-02-01/2024-02-05')
 */
export const intervalFromEnds = <A extends Endpoint, O>(
  end: t.Type<A, O>,
): t.Type<Interval.Interval<A>, { readonly start: O; readonly end: O }> => {
  const Ends = t.type({ start: end, end })
  const validate: t.Validate<unknown, Interval.Interval<A>> = (input, context) => {
    const ends = Ends.validate(input, context)
    if (ends._tag === 'Left') return ends
    const result = Interval.of<A>(ends.right.start, ends.right.end)
    return result._tag === 'Right' ? result : refusal(input, context, result.left)
  }
  const write = (value: Interval.Interval<A>) => ({
    start: end.encode(value.start),
    end: end.encode(value.end),
  })
  const is = guardOf<A>(end.is, (value) => validate(write(value), [])._tag === 'Right')
  return described(new t.Type(`Interval<${end.name}>`, is, validate, write), {
    form: 'IntervalFromEnds',
    like: Ends,
  })
}
