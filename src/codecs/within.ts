import * as t from 'io-ts'
import * as DateTime from '../DateTime.js'
import * as Duration from '../Duration.js'
import * as LocalDate from '../LocalDate.js'
import * as LocalDateTime from '../LocalDateTime.js'
import * as LocalTime from '../LocalTime.js'
import * as Offset from '../Offset.js'
import { invalidArgument, mustBe } from '../data/errors.js'
import { checkBag, copyOf, isBag } from '../data/keys.js'
import type { Endpoint } from '../data/records/interval.js'
import type { Check } from '../data/result.js'
import { narrowed, objectCodec, unwritable } from './shared/codec.js'
import { described, hasFixedForm } from './shared/description.js'
import { refusal } from './shared/errors.js'

/** The types that have an order. */
export type Ordered = Endpoint | LocalTime.LocalTime | Duration.Duration | Offset.Offset

interface Order {
  readonly Ord: { compare(a: Ordered, b: Ordered): number }
  readonly Show: { show(value: Ordered): string }
}

// Named one by one, so that a bundler need not keep the whole of each namespace.
const orderOf = (tag: Ordered['_tag']): Order | undefined =>
  ({
    LocalDate: { Ord: LocalDate.Ord, Show: LocalDate.Show },
    LocalTime: { Ord: LocalTime.Ord, Show: LocalTime.Show },
    LocalDateTime: { Ord: LocalDateTime.Ord, Show: LocalDateTime.Show },
    DateTime: { Ord: DateTime.Ord, Show: DateTime.Show },
    Duration: { Ord: Duration.Ord, Show: Duration.Show },
    Offset: { Ord: Offset.Ord, Show: Offset.Show },
  })[tag]

const checkerOf = (
  name: 'min' | 'max',
  bound: Ordered | undefined,
): ((value: Ordered) => Check) => {
  if (bound === undefined) return () => undefined
  const [order, side] = [isBag(bound) ? orderOf(bound._tag) : undefined, name === 'min' ? -1 : 1]
  return (value) => {
    if (!order || bound._tag !== value?._tag)
      return isBag(value)
        ? mustBe(name, `a ${value._tag}`, bound)
        : mustBe('value', 'a value that has an order', value)
    return order.Ord.compare(value, bound) === side
      ? invalidArgument(
          'value',
          `must be ${order.Show.show(bound)} at the ${name === 'min' ? 'least' : 'most'}, got ${order.Show.show(value)}`,
        )
      : undefined
  }
}

/**
 * Narrows a codec to the values from `min` to `max`, both included.
 *
 * @category Bounds and errors
 * @example
 * const Recent = pipe(C.LocalDateFromISOString, C.within({ min: LocalDate.literal('2020-01-01') }))
 * pipe(Recent.decode('2019-12-31'), E.mapLeft((errors) => errors[0]?.message))
 * // => E.left('must be 2020-01-01 at the least, got 2019-12-31')
 */
export const within =
  <A extends Ordered>(bounds: { readonly min?: A | undefined; readonly max?: A | undefined }) =>
  <B extends A, O, I>(codec: t.Type<B, O, I>): t.Type<B, O, I> => {
    const failure = checkBag('bounds', bounds, { min: true, max: true })
    const { min, max } = copyOf(bounds)
    const [checkMin, checkMax] = [checkerOf('min', min), checkerOf('max', max)]
    const checkValue = (value: B): Check => failure ?? checkMin(value) ?? checkMax(value)
    const writtenAs = (value: B): B | undefined => {
      const back = codec.is(value) && codec.decode(codec.encode(value) as unknown as I)
      return back && back._tag === 'Right' ? back.right : undefined
    }
    // What a format cuts off can take a value past a bound, but only past one that it would cut too.
    const isCut = (bound: Ordered | undefined): boolean => {
      const back = bound && writtenAs(bound as B)
      return back !== undefined && orderOf(back._tag)?.Ord.compare(back, bound as B) !== 0
    }
    const cutsBound = !hasFixedForm(codec) || isCut(min) || isCut(max)
    const check = (value: B): Check =>
      checkValue(value) ?? (cutsBound ? checkValue(writtenAs(value) ?? value) : undefined)
    const narrow = objectCodec<B, O, I>(
      `within(${codec.name})`,
      narrowed(codec.is, (value) => !check(value)),
      (input, context) => {
        const result = codec.validate(input, context)
        const outside = result._tag === 'Right' && check(result.right)
        return outside ? refusal(input, context, outside.left) : result
      },
      (value) => {
        const written = codec.encode(value)
        const outside = check(value)
        return outside ? unwritable('a value', `it ${outside.left.message}`) : written
      },
    )
    return described(narrow, { like: codec as unknown as t.Any })
  }
