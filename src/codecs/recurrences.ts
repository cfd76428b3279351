import type * as t from 'io-ts'
import { mustBeRecord } from '../data/errors.js'
import type { Endpoint } from '../data/records/interval.js'
import { revive } from '../data/records/shape.js'
import { flatMap, orThrow, right } from '../data/result.js'
import { RECURRENCE } from '../ops/recurrence/make.js'
import * as Recurrence from '../Recurrence.js'
import { codec, narrowed, onlyWritable } from './shared/codec.js'
import type { TextCodec } from './text.js'

const startingAs =
  <A extends Endpoint>(isStart: (value: unknown) => value is A) =>
  (value: unknown): value is Recurrence.Recurrence<A> =>
    Recurrence.is(value) && isStart(value.start)

/** A recurrence as the lines of iCalendar. The guard, such as `DateTime.is`, picks its type. */
export const recurrenceFromICal = <A extends Endpoint>(
  is: (value: unknown) => value is A,
): TextCodec<Recurrence.Recurrence<A>> => {
  const isWritable = narrowed(startingAs(is), (value) => Recurrence.toICal(value)._tag === 'Right')
  return codec(
    'RecurrenceFromICal',
    isWritable,
    onlyWritable(
      'a recurrence',
      Recurrence.fromICal(is),
      isWritable,
      'it would be over 1 MB when it is written',
    ),
    (value) => orThrow(Recurrence.toICal(value)),
  )
}

/** A stored `Recurrence`, checked and frozen again. The guard picks its type. */
export const recurrenceFromRecord = <A extends Endpoint>(
  is: (value: unknown) => value is A,
): t.Type<Recurrence.Recurrence<A>, Recurrence.Recurrence<A>> =>
  codec(
    'RecurrenceFromRecord',
    startingAs(is),
    (input: Recurrence.Recurrence<A>) =>
      flatMap(revive(RECURRENCE, input), (value) =>
        is(value.start)
          ? right(value as Recurrence.Recurrence<A>)
          : mustBeRecord('start', 'a value that the guard takes', value.start),
      ),
    (value) => value,
  )
