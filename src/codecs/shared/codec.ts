import * as t from 'io-ts'
import { parseError } from '../../data/errors.js'
import { wrongRecord } from '../../data/records/arguments.js'
import { flatMap, orThrow, right, type Result } from '../../data/result.js'
import type { Reader } from '../../text/shared/readers.js'
import { described } from './description.js'
import { refusal } from './errors.js'

/** A codec from a reader, which checks the type of its input itself, and a writer. */
export const codec = <A, O>(
  name: string,
  is: (value: unknown) => value is A,
  read: (input: O) => Result<A>,
  write: (value: A) => O,
): t.Type<A, O> => {
  const validate: t.Validate<unknown, A> = (input, context) => {
    const result = read(input as O)
    return result._tag === 'Right' ? result : refusal(input, context, result.left)
  }
  return described(new t.Type<A, O>(name, is, validate, write), { form: name })
}

export const narrowed =
  <A>(is: (value: unknown) => value is A, holds: (value: A) => boolean) =>
  (value: unknown): value is A =>
    is(value) && holds(value)

/** `read`, less the values that `is` refuses: what a codec gives, it must be able to write. */
export const onlyWritable =
  <A>(what: string, read: Reader<A>, is: (value: A) => boolean, why: string): Reader<A> =>
  (text) =>
    flatMap(read(text), (value) => (is(value) ? right(value) : parseError(what, text, 0, why)))

/** The writer of a codec of records, which writes them as they are. */
export const tagged =
  <A extends { readonly _tag: string }>(tag: A['_tag']) =>
  (value: A): A =>
    value?._tag === tag ? value : orThrow(wrongRecord(tag, value))
