import * as t from 'io-ts'
import * as Interval from '../Interval.js'
import { addDays } from '../data/calendar/months.js'
import { describeKind, invalidArgument, parseError, whyOf } from '../data/errors.js'
import { checkOptions } from '../data/keys.js'
import type { Endpoint } from '../data/records/interval.js'
import { localDateInRange, type LocalDate } from '../data/records/local.js'
import { flatMap, orThrow, right, type Result } from '../data/result.js'
import { checkEndsAgree } from '../ops/shared/endpoint.js'
import {
  checkedOpenInterval,
  isOpenEnd,
  readOpen,
  writeEnds,
  type EndSide,
  type OpenOptions,
} from '../ops/shared/open-ends.js'
import { printSqlRange } from '../text/formats/sql-range.js'
import type { Reader } from '../text/shared/readers.js'
import { codec, objectCodec, onlyWritable, unwritable } from './shared/codec.js'
import { described, hasFixedForm } from './shared/description.js'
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

/** Whether an interval is one that `encode` takes. The guards of its ends say which type it has. */
const guardOf =
  <A extends Endpoint>(
    hasOwnEnds: (value: Interval.Interval) => boolean,
    encode: (value: Interval.Interval<A>) => unknown,
  ) =>
  (value: unknown): value is Interval.Interval<A> => {
    if (!Interval.is(value) || !hasOwnEnds(value)) return false
    try {
      encode(value as Interval.Interval<A>)
      return true
    } catch {
      return false
    }
  }

/** Whether the ends are those of a codec. With `open`, an open end need only have that type. */
const endsOf =
  ({ is }: { readonly is: (value: unknown) => boolean }, options: OpenOptions | undefined) =>
  ({ start, end }: Interval.Interval): boolean => {
    const isAllowed = (value: Endpoint, side: EndSide): boolean =>
      (value._tag === options?.open?.top?._tag && isOpenEnd(value, side)) || is(value)
    return isAllowed(start, 'start') && isAllowed(end, 'end')
  }

const fromText = <A extends Endpoint>(
  form: 'IntervalFromISOString' | 'IntervalFromSQL',
  end: TextCodec<A>,
  options: OpenOptions<A> | undefined,
  reader: (readEnd: Reader<A>, options?: OpenOptions<A>) => Reader<Interval.Interval<A>>,
  print: (value: Interval.Interval<A>) => string,
): TextCodec<Interval.Interval<A>> => {
  const readEnd = readerOf(end)
  // The last two ends that the codec gave need no second check, which costs more than reading them.
  let [former, latter]: unknown[] = []
  const read = reader((text) => {
    const result = readEnd(text)
    if (result._tag === 'Right') [former, latter] = [latter, result.right]
    return result
  }, options)
  // A pattern's text may hold a separator, or be cut so that the ends change places.
  const write = hasFixedForm(end)
    ? print
    : (value: Interval.Interval<A>): string => {
        const text = print(value)
        const back = read(text)
        return back._tag === 'Right' ? text : unwritable(Interval.toIso(value), whyOf(back.left))
      }
  const hasOwnEnds = endsOf(end, options as OpenOptions | undefined)
  const is = guardOf(hasOwnEnds, write)
  // An end that a period or a bracket gave has not been through its codec.
  const lawful = onlyWritable(
    'an interval',
    read,
    hasFixedForm(end)
      ? (value) => (value.start === former && value.end === latter) || hasOwnEnds(value)
      : is,
    'an end is outside the allowed values',
  )
  return codec(options?.open ? `${form}Open` : form, is, lawful, write, `Interval<${end.name}>`)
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
  fromText('IntervalFromISOString', end, options, Interval.fromIso, (value) =>
    writeEnds(value, end.encode, options?.open && '..').join('/'),
  )

/**
 * An interval as a PostgreSQL range, each end in the text of `end`. One end may be unbounded, if `end` accepts that `min` or `max`, and with `open`, both.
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
  fromText('IntervalFromSQL', end, options, Interval.fromSql, (value) => {
    if (options?.open) return printSqlRange(...writeEnds(value, end.encode, ''))
    // With no option, one end must show the type. `orInfinity` has words of its own for an open end.
    const showsType = Interval.hasStart(value) || Interval.hasEnd(value)
    const write = (each: A, side: EndSide): string => {
      const text = end.encode(each)
      return showsType && isOpenEnd(each, side) && !text.endsWith('infinity') ? '' : text
    }
    return printSqlRange(write(value.start, 'start'), write(value.end, 'end'))
  })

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
  const isFixed = hasFixedForm(end)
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
    if (isInclusive && Interval.isEmpty(value))
      unwritable(Interval.toIso(value), 'it is empty, and so has no last day')
    const [start, last] = writeEnds<A, O | null>(
      value,
      (each, side) => end.encode(side === 'end' ? orThrow(shifted(each, -1)) : each),
      mayBeOpen ? null : undefined,
    )
    const ends = { start, end: last }
    // A pattern may cut the ends so that they change places.
    return isFixed || validate(ends, [])._tag === 'Right'
      ? ends
      : unwritable(Interval.toIso(value), 'its ends would not read back in order')
  }

  const is = guardOf<A>(
    isInclusive
      ? ({ start }) => start._tag === 'LocalDate'
      : endsOf(end, options as OpenOptions | undefined),
    write,
  )
  // Only an open end is written as `null`, and only options allow one.
  const encode = write as (value: Interval.Interval<A>) => never
  return described(objectCodec(`Interval<${end.name}>`, is, validate, encode), {
    record: 'Interval',
    like: mayBeOpen ? Open : Closed,
  })
}
