import type * as t from 'io-ts'
import { mustBe } from '../data/errors.js'
import { copyOf, unlessIndex } from '../data/keys.js'
import type { Endpoint } from '../data/records/interval.js'
import { revive } from '../data/records/shape.js'
import { flatMap, orThrow, right, type Result } from '../data/result.js'
import { asMade, RECURRENCE } from '../ops/recurrence/make.js'
import { firesAtStart } from '../ops/recurrence/occurrences.js'
import * as Recurrence from '../Recurrence.js'
import type { ICalOptions } from '../text/ical/options.js'
import { codec, narrowed, onlyWritable, tagged } from './shared/codec.js'
import type { TextCodec } from './text.js'

const startingAs =
  <A extends Endpoint>(isStart: (value: unknown) => value is A) =>
  (value: unknown): value is Recurrence.Recurrence<A> =>
    Recurrence.is(value) && isStart(value.start)

/** The recurrence to write, so that a reader with these options gives this one back. */
const beforeOptions = (
  value: Recurrence.Recurrence,
  { keepStart, gap }: ICalOptions,
): Recurrence.Recurrence => {
  const { count } = value.rule
  const usedByStart = keepStart && count && !firesAtStart(value)
  return {
    ...value,
    rule: usedByStart ? { ...value.rule, count: count + 1 } : value.rule,
    gap: gap === 'skip' ? 'later' : value.gap,
  } as Recurrence.Recurrence
}

/**
 * A recurrence as the lines of iCalendar. The guard, such as `DateTime.is`, picks its type.
 *
 * @example
 * Result.pipe(C.recurrenceFromICal(LocalDate.is).decode('DTSTART:20240101\nRRULE:FREQ=WEEKLY'), Recurrence.toRRule)
 * // => E.right('FREQ=WEEKLY')
 */
export const recurrenceFromICal = <A extends Endpoint>(
  is: (value: unknown) => value is A,
  options?: ICalOptions | number,
): TextCodec<Recurrence.Recurrence<A>> => {
  const read = Recurrence.fromICal(is, options)
  const chosen = copyOf(unlessIndex(options))
  const write = (value: Recurrence.Recurrence<A>): Result<string> =>
    flatMap(asMade(value), (made) => Recurrence.toICal(beforeOptions(made, chosen)))
  const isWritable = narrowed(startingAs(is), (value) => {
    const text = write(value)
    if (!chosen.keepStart && chosen.gap !== 'skip') return text._tag === 'Right'
    const back = flatMap(text, read)
    return back._tag === 'Right' && Recurrence.Eq.equals(back.right, value)
  })
  return codec(
    'RecurrenceFromICal',
    isWritable,
    onlyWritable(
      'a recurrence',
      read,
      isWritable,
      'it would be over 1 MB when it is written, or has an offset with no zone',
    ),
    (value) => orThrow(write(value)),
  )
}

/**
 * A stored `Recurrence`, checked and frozen again. The guard picks its type.
 *
 * @example
 * const mondays = orThrow(Recurrence.of(LocalDate.literal('2024-01-01'), { frequency: 'weekly', count: 3 }))
 * C.recurrenceFromRecord(LocalDate.is).decode(JSON.parse(JSON.stringify(mondays)))
 * // => E.right(mondays)
 */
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
          : mustBe('start', 'a value that the guard takes', value.start),
      ),
    tagged('Recurrence'),
  )
