import * as t from 'io-ts'
import { parseError, wrongRecord } from '../../data/errors.js'
import { flatMap, raise, type Result, right } from '../../data/result.js'
import type { Reader } from '../../text/shared/readers.js'
import type { RecordName } from '../schema/names.js'
import type { TextFormName } from '../schema/text-forms.js'
import { described } from './description.js'
import { refusal } from './errors.js'

const fromReader = <A, O>(
  name: string,
  is: (value: unknown) => value is A,
  read: (input: O) => Result<A>,
  write: (value: A) => O,
): t.Type<A, O> => {
  const validate: t.Validate<unknown, A> = (input, context) => {
    const result = read(input as O)
    return result._tag === 'Right' ? result : refusal(input, context, result.left)
  }
  return new t.Type<A, O>(name, is, validate, write)
}

/** A codec from a reader, which checks the type of its input itself, and a writer. */
export const codec = <A, O>(
  form: TextFormName,
  is: (value: unknown) => value is A,
  read: (input: O) => Result<A>,
  write: (value: A) => O,
  name: string = form,
): t.Type<A, O> => described(fromReader(name, is, read, write), { form })

/** A codec that writes a record as it is. */
export const recordCodec = <A extends { readonly _tag: RecordName }>(
  record: A['_tag'],
  is: (value: unknown) => value is A,
  read: (input: A) => Result<A>,
): t.Type<A, A> => {
  const write = (value: A): A =>
    value?._tag === record ? value : raise(wrongRecord(record, value))
  return described(fromReader(`${record}FromRecord`, is, read, write), { record })
}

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
