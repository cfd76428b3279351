import * as t from 'io-ts'
import { MAX_LONG_TEXT } from '../../data/checks.js'
import { invalidArgument, parseError, wrongRecord } from '../../data/errors.js'
import { epochSeconds, isInstant, type DateTime } from '../../data/records/date-time.js'
import type { Endpoint } from '../../data/records/interval.js'
import { flatMap, insist, raise, right, type Result } from '../../data/result.js'
import { printIsoEnd } from '../../text/iso/interval.js'
import type { Reader } from '../../text/shared/readers.js'
import type { RecordName } from '../schema/names.js'
import type { TextFormName } from '../schema/text-forms.js'
import { described } from './description.js'
import { refusal } from './errors.js'

interface Container {
  readonly _tag?: string
  readonly type?: Container
  readonly domain?: t.Any
}

/** io-ts would turn each decoded key into `[object Object]`, and it drops a key that fails, so this throws. */
const insistNoKey = (context: t.Context, validate: unknown, name: string): void => {
  let parent = context.at(-2)?.type as Container | undefined
  while (parent?.type && !parent.domain) parent = parent.type
  if (parent?.domain?.validate === validate)
    insist(
      invalidArgument(
        'codec',
        `${name} gives an object, which cannot be a key of t.record: use t.string and decode each key, or an array of entries`,
      ),
    )
}

/** A codec that gives an object. */
export const objectCodec = <A, O, I = unknown>(
  name: string,
  is: t.Is<A>,
  validate: t.Validate<I, A>,
  encode: t.Encode<A, O>,
): t.Type<A, O, I> => {
  const checked: t.Validate<I, A> = (input, context) => {
    if (context[context.length - 1]?.key === input) insistNoKey(context, checked, name)
    return validate(input, context)
  }
  return new t.Type(name, is, checked, encode)
}

/** What a reader refuses, as an error of io-ts. */
export const validatorOf =
  <A, I>(read: (input: I) => Result<A>): t.Validate<unknown, A> =>
  (input, context) => {
    const result = read(input as I)
    return result._tag === 'Right' ? result : refusal(input, context, result.left)
  }

/** A codec from a reader, which checks the type of its input itself, and a writer. */
export const codec = <A, O>(
  form: TextFormName,
  is: (value: unknown) => value is A,
  read: (input: O) => Result<A>,
  write: (value: A) => O,
  name: string = form,
): t.Type<A, O> => described(objectCodec(name, is, validatorOf(read), write), { form })

/** A codec that writes a record, by default as it is. */
export const recordCodec = <A extends { readonly _tag: RecordName }>(
  record: A['_tag'],
  is: (value: unknown) => value is A,
  read: (input: A) => Result<A>,
  write: (value: A) => A = (value) => value,
): t.Type<A, A> =>
  described(
    objectCodec(`${record}FromRecord`, is, validatorOf(read), (value: A) =>
      value?._tag === record ? write(value) : raise(wrongRecord(record, value)),
    ),
    { record },
  )

export const narrowed =
  <A>(is: (value: unknown) => value is A, holds: (value: A) => boolean) =>
  (value: unknown): value is A =>
    is(value) && holds(value)

/** `read`, less the values that `is` refuses: what a codec gives, it must be able to write. */
export const onlyWritable =
  <A, B extends A = A>(
    what: string,
    read: Reader<A>,
    is: ((value: A) => value is B) | ((value: A) => boolean),
    why: string,
  ): Reader<B> =>
  (text) =>
    flatMap(read(text), (value) => (is(value) ? right(value as B) : parseError(what, text, 0, why)))

/** What `encode` does with a value that would read back changed, or not at all. */
export const unwritable = (value: string, why: string): never =>
  raise(invalidArgument('value', `cannot write ${value}: ${why}`))

/** `atOffset` can make a `DateTime` beyond the range, which no reader gives back. */
export const inRange = <A extends Endpoint>(value: A): A =>
  value?._tag === 'DateTime' &&
  Math.abs(value.year) > 271_000 &&
  !isInstant(epochSeconds(value), value.nanosecond)
    ? unwritable(printIsoEnd(value), 'it is outside the instants that a Date can hold')
    : value

/** A writer of timestamps that throws for one beyond the range. */
export const writingInRange =
  <A extends DateTime, O>(write: (value: A) => O) =>
  (value: A): O =>
    write(inRange(value))

export const OUTSIDE_YEARS = 'it is outside the years 0 to 9999'

/** ISO text has a sign in front outside the years 0 to 9999, which are all that RFC 3339 has. */
export const hasNoSign = (text: string): boolean => text.charCodeAt(0) >= 48

/** A codec of RFC 3339 text. It looks at the value's year first, since text that was just joined is slow to read. */
export const inFourDigitYears = <A extends Endpoint>(
  form: TextFormName,
  is: t.Is<A>,
  read: Reader<A>,
  print: (value: A) => string,
): t.Type<A, string> => {
  const fits = (value: A): boolean =>
    (value.year > 0 && value.year < 9999) || hasNoSign(print(value))
  return codec(form, narrowed(is, fits), read, (value) => {
    const text = print(value)
    return fits(value) ? text : unwritable(text, OUTSIDE_YEARS)
  })
}

export const upTo1Mb = (what: string, text: string): string =>
  text.length <= MAX_LONG_TEXT
    ? text
    : unwritable(what, 'its text would be over the 1 MB that can be read back')
