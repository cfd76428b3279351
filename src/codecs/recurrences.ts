import type * as t from 'io-ts'
import * as Recurrence from '../Recurrence.js'
import { MAX_LONG_TEXT, MAX_SAFE } from '../data/checks.js'
import { mustBe } from '../data/errors.js'
import { checkBag, copyOf, isPlain } from '../data/keys.js'
import { plain } from '../data/records/brand.js'
import type { DateTime } from '../data/records/date-time.js'
import type { Endpoint } from '../data/records/interval.js'
import { flatMap, orThrow, prepared, right } from '../data/result.js'
import { readRecurrence } from '../ops/recurrence/checked.js'
import { endsBeforeStart, occursAtStart } from '../ops/recurrence/occurrences.js'
import { reopenRecurrence } from '../ops/recurrence/reopen.js'
import { compareEnds } from '../ops/shared/endpoint.js'
import { readMismatchOptions, type MismatchOptions } from '../ops/zone/mismatch.js'
import type { Extensions } from '../text/ical/extensions.js'
import type { ICalOptions } from '../text/ical/options.js'
import { printAnyICal } from '../text/ical/write.js'
import { codec, narrowed, onlyWritable, recordCodec } from './shared/codec.js'
import type { TextCodec } from './text.js'

const startingAs =
  <A extends Endpoint>(isStart: (value: unknown) => value is A) =>
  (value: unknown): value is Recurrence.Recurrence<A> =>
    Recurrence.is(value) && isStart(value.start)

/** The text that a reader with these options gives this recurrence back from. */
const printFor = (value: Recurrence.Recurrence, { keepStart, gap }: ICalOptions): string => {
  const { start, rule, include } = value
  const forGap: Extensions =
    gap === 'skip'
      ? { 'X-CIVIL-GAP': value.gap === 'later' && Boolean((start as DateTime).zone) && 'LATER' }
      : {}
  if (!keepStart || occursAtStart(value)) return printAnyICal(value, forGap)
  // As calendar programs have it, a start that was added uses up one of the count.
  const isAdded =
    include.some((each) => compareEnds(each, start) === 0) &&
    !endsBeforeStart(value) &&
    rule.count !== MAX_SAFE
  return isAdded
    ? printAnyICal(
        {
          ...plain(value),
          rule: { ...rule, count: rule.count && rule.count + 1 },
        } as Recurrence.Recurrence,
        forGap,
      )
    : printAnyICal(value, { ...forGap, 'X-CIVIL-START': 'PLAIN' })
}

/**
 * A recurrence as the lines of iCalendar. The guard, such as `DateTime.is`, picks its type. What
 * iCalendar cannot express goes in `X-` parameters.
 *
 * @category Intervals and schedules
 * @example
 * Result.pipe(C.recurrenceFromICal(LocalDate.is).decode('DTSTART:20240101\nRRULE:FREQ=WEEKLY'), Recurrence.toRRule)
 * // => E.right('FREQ=WEEKLY')
 */
export const recurrenceFromICal = <A extends Endpoint>(
  is: (value: unknown) => value is A,
  options?: ICalOptions,
): TextCodec<Recurrence.Recurrence<A>> => {
  const read = Recurrence.fromICal(is, options)
  const chosen = copyOf(options)
  const write = (value: Recurrence.Recurrence<A>): string =>
    printFor(orThrow(readRecurrence(value)), chosen)
  const isWritable = narrowed(startingAs(is), (value) => write(value).length <= MAX_LONG_TEXT)
  return codec(
    'RecurrenceFromICal',
    isWritable,
    onlyWritable('a recurrence', read, isWritable, 'it would be over 1 MB when it is written'),
    write,
  )
}

/** Format 1 had `byDay` for `byDayOfMonth`. A rule with both is left for the check to refuse. */
const inFormat2 = (stored: unknown): unknown => {
  if (!isPlain(stored) || !isPlain(stored.rule) || stored.rule.byDayOfMonth !== undefined)
    return stored
  const { byDay, ...rule } = stored.rule
  return byDay === undefined ? stored : { ...stored, rule: { ...rule, byDayOfMonth: byDay } }
}

/**
 * `recurrenceFromRecord`, for a series that was stored before the rules of its zone changed.
 * `mismatch` says what its start keeps. Exclusions move with the occurrences that they take away.
 *
 * @category Stored records
 * @example
 * const series = orThrow(Recurrence.of(DateTime.literal('2024-07-01T12:00+01:00'), { frequency: 'daily' }))
 * const stored = { ...series, start: { ...series.start, zone: 'Europe/Paris' } }
 * Result.pipe(stored, C.recurrenceFromRecordWith(DateTime.is, { mismatch: 'keepWall' }).decode, ({ start }) => DateTime.toRfc3339(start))
 * // => E.right('2024-07-01T12:00:00+02:00')
 */
export const recurrenceFromRecordWith = <A extends Endpoint>(
  is: (value: unknown) => value is A,
  options: Pick<MismatchOptions, 'mismatch'>,
): t.Type<Recurrence.Recurrence<A>, Recurrence.Recurrence<A>> =>
  recordCodec(
    'Recurrence',
    startingAs(is),
    prepared(
      checkBag('options', options, { mismatch: true }) ?? readMismatchOptions(options),
      (chosen, input: Recurrence.Recurrence<A>) =>
        flatMap(reopenRecurrence(inFormat2(input), chosen), (value) =>
          is(value.start)
            ? right(value as Recurrence.Recurrence<A>)
            : mustBe('start', 'of another kind', value.start),
        ),
    ),
  )

/**
 * A stored `Recurrence`, checked and frozen again. The guard picks its type.
 *
 * @category Stored records
 * @example
 * const mondays = orThrow(Recurrence.of(LocalDate.literal('2024-01-01'), { frequency: 'weekly', count: 3 }))
 * C.recurrenceFromRecord(LocalDate.is).decode(JSON.parse(JSON.stringify(mondays)))
 * // => E.right(mondays)
 */
export const recurrenceFromRecord = <A extends Endpoint>(
  is: (value: unknown) => value is A,
): t.Type<Recurrence.Recurrence<A>, Recurrence.Recurrence<A>> => recurrenceFromRecordWith(is, {})
