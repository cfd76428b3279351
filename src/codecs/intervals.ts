import type { Either } from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import * as Interval from '../Interval.js'
import { addDays } from '../data/calendar/months.js'
import { describeKind, invalidArgument, parseError } from '../data/errors.js'
import { checkOptions } from '../data/keys.js'
import type { Endpoint } from '../data/records/interval.js'
import { localDateInRange, type LocalDate } from '../data/records/local.js'
import { flatMap, orThrow, right, type Result } from '../data/result.js'
import { checkEndsAgree } from '../ops/shared/endpoint.js'
import {
  checkedOpenInterval,
  readOpen,
  writeEnds,
  type OpenOptions,
} from '../ops/shared/open-ends.js'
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
      : parseError('an end of an interval', text, 0, 'it is not an allowed value')
  }

/** Whether each end that is not open is that of a codec, and what is written for them reads back. */
const guardOf =
  <A extends Endpoint>(
    isEnd: (value: unknown) => boolean,
    mayBeOpen: boolean,
    readBack: (value: Interval.Interval<A>) => Either<unknown, Interval.Interval<A>>,
  ) =>
  (value: unknown): value is Interval.Interval<A> => {
    if (!Interval.is(value) || writeEnds(value, isEnd, mayBeOpen || undefined).includes(false))
      return false
    const back = readBack(value as Interval.Interval<A>)
    return back._tag === 'Right' && back.right.start._tag === value.start._tag
  }

const fromText = <A extends Endpoint>(
  form: 'IntervalFromISOString' | 'IntervalFromSQL',
  end: TextCodec<A>,
  read: Reader<Interval.Interval<A>>,
  join: (start: string, end: string) => string,
  ifOpen: string | undefined,
): TextCodec<Interval.Interval<A>> => {
  const write = (value: Interval.Interval<A>): string =>
    join(...writeEnds(value, end.encode, ifOpen))
  const is = guardOf<A>(end.is, ifOpen !== undefined, (value) => read(write(value)))
  // An end that a period gave has not been through its codec.
  const lawful = onlyWritable('an interval', read, is, 'an end is outside the allowed values')
  return codec(
    ifOpen === undefined ? form : `${form}Open`,
    is,
    lawful,
    write,
    `Interval<${end.name}>`,
  )
}

/**
 * An interval as `start/end`, each end in the text of `end`, which must have no slash of its own.
 *
 * @category Intervals and schedules
 * @example
 * const Validity = C.interval(C.LocalDateFromISOString, { open: LocalDate.Bounded })
 * Validity.decode('1970-01-01/..')
 * // => E.right(Interval.from(LocalDate.epoch))
 */
export const interval = <A extends Endpoint>(
  end: TextCodec<A>,
  options?: OpenOptions<A>,
): TextCodec<Interval.Interval<A>> =>
  fromText(
    'IntervalFromISOString',
    end,
    Interval.fromIso(readerOf(end), options),
    (first, last) => `${first}/${last}`,
    options?.open && '..',
  )

/**
 * An interval as a PostgreSQL range, each end in the text of `end`.
 *
 * @category Intervals and schedules
 * @example
 * C.intervalFromSQL(C.LocalDateFromSQL, { open: LocalDate.Bounded }).encode(Interval.from(LocalDate.epoch))
 * // => '[1970-01-01,)'
 */
export const intervalFromSQL = <A extends Endpoint>(
  end: TextCodec<A>,
  options?: OpenOptions<A>,
): TextCodec<Interval.Interval<A>> =>
  fromText(
    'IntervalFromSQL',
    end,
    Interval.fromSql(readerOf(end), options),
    printSqlRange,
    options?.open && '',
  )

/** Options of `intervalFromEnds`. */
export interface EndsOptions<A extends Endpoint = Endpoint> extends OpenOptions<A> {
  /** For dates: whether `end`, as it is read and written, is the last day, and not the day after it. */
  readonly inclusive?: ([A] extends [LocalDate] ? boolean : false) | undefined
}

/**
 * An interval as `{ start, end }`, each read and written by `end`. With `open`, either may be `null`.
 *
 * @category Intervals and schedules
 * @example
 * const Stay = C.intervalFromEnds(C.LocalDateFromRFC3339, { inclusive: true })
 * pipe(Stay.decode({ start: '2024-01-01', end: '2024-01-31' }), E.map(Interval.toIso))
 * // => E.right('2024-01-01/2024-02-01')
 */
export const intervalFromEnds = <
  A extends Endpoint,
  O,
  P extends EndsOptions<A> = { readonly open?: undefined },
>(
  end: t.Type<A, O>,
  options?: P & EndsOptions<A>,
): t.Type<
  Interval.Interval<A>,
  Readonly<Record<'start' | 'end', P['open' & keyof P] extends undefined ? O : O | null>>
> => {
  const open =
    checkOptions(options, { open: true, inclusive: [true, false] }) ??
    readOpen({ open: options?.open })
  const [mayBeOpen, isInclusive] = [options?.open !== undefined, options?.inclusive === true]
  const EndOrNull = t.union([end, t.null])
  const [Closed, Open] = [t.type({ start: end, end }), t.type({ start: EndOrNull, end: EndOrNull })]

  /** Between the end of an interval and its last day. */
  const shifted = (value: A, days: 1 | -1): Result<A> => {
    if (!isInclusive) return right(value)
    return value._tag === 'LocalDate'
      ? (localDateInRange(addDays(value, days)) as Result<A>)
      : invalidArgument(
          'inclusive',
          `only an interval of dates has a last day, got ${describeKind(value)}`,
        )
  }

  const validate: t.Validate<unknown, Interval.Interval<A>> = (input, context) => {
    if (open._tag === 'Left') return refusal(input, context, open.left)
    const closed = Closed.validate(input, context)
    const ends = closed._tag === 'Right' ? closed : Open.validate(input, context)
    if (ends._tag === 'Left') return mayBeOpen ? ends : (closed as t.Validation<never>)
    const { start, end: last } = ends.right
    const result = flatMap(
      last ? shifted(last, 1) : right(undefined),
      (after) =>
        // As in `Interval.closed`, a last day before the start is a mistake, and no empty interval.
        (start && last ? checkEndsAgree(start, last) : undefined) ??
        checkedOpenInterval<A>(start ?? undefined, after, open.right),
    )
    return result._tag === 'Right' ? result : refusal(input, context, result.left)
  }

  const write = (value: Interval.Interval<A>) => {
    const [start, last] = writeEnds<A, O | null>(
      value,
      (each, side) => end.encode(side === 'end' ? orThrow(shifted(each, -1)) : each),
      mayBeOpen ? null : undefined,
    )
    return { start, end: last }
  }

  const is = guardOf<A>(isInclusive ? () => true : end.is, mayBeOpen, (value) =>
    validate(write(value), []),
  )
  // Only an open end is written as `null`, and only options allow one.
  const encode = write as (value: Interval.Interval<A>) => never
  return described(new t.Type(`Interval<${end.name}>`, is, validate, encode), {
    record: 'Interval',
    like: mayBeOpen ? Open : Closed,
  })
}
