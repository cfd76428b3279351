import type * as t from 'io-ts'
import * as Recurrence from '../Recurrence.js'
import { MAX_LONG_TEXT, MAX_SAFE } from '../data/checks.js'
import { mustBe } from '../data/errors.js'
import { checkOptions, copyOf, isBag, isPlain } from '../data/keys.js'
import { plain, record } from '../data/records/brand.js'
import type { DateTime } from '../data/records/date-time.js'
import type { Endpoint } from '../data/records/interval.js'
import { flatMap, orThrow, prepared, right } from '../data/result.js'
import { asWritten } from '../ops/recurrence/as-written.js'
import { readRecurrence } from '../ops/recurrence/checked.js'
import { endsBeforeStart, occursAtStart } from '../ops/recurrence/occurrences.js'
import { reopenRecurrence } from '../ops/recurrence/reopen.js'
import { compareEnds } from '../ops/shared/endpoint.js'
import { readMismatchOptions, type MismatchOptions } from '../ops/zone/mismatch.js'
import type { Extensions } from '../text/ical/extensions.js'
import type { ICalOptions } from '../text/ical/options.js'
import { printAnyICal, printStoredUntil } from '../text/ical/write.js'
import { codec, narrowed, onlyWritable, recordCodec, upTo1Mb } from './shared/codec.js'
import type { TextCodec } from './text.js'

const startingAs =
  <A extends Endpoint>(isStart: (value: unknown) => value is A) =>
  (value: unknown): value is Recurrence.Recurrence<A> =>
    Recurrence.is(value) && isStart(value.start)

const print = (value: Recurrence.Recurrence, forReader: Extensions): string =>
  printAnyICal(value, forReader, printStoredUntil)

/** The text that a reader with these options gives this recurrence back from. */
const printFor = (value: Recurrence.Recurrence, { keepStart, gap }: ICalOptions): string => {
  const { start, rule, include } = value
  const forGap: Extensions =
    gap === 'skip'
      ? { 'X-CIVIL-GAP': value.gap === 'later' && Boolean((start as DateTime).zone) && 'LATER' }
      : {}
  if (!keepStart || occursAtStart(value)) return print(value, forGap)
  // As calendar programs have it, a start that was added uses up one of the count.
  const isAdded =
    include.some((each) => compareEnds(each, start) === 0) &&
    !endsBeforeStart(value) &&
    rule.count !== MAX_SAFE
  return isAdded
    ? print(
        {
          ...plain(value),
          rule: { ...rule, count: rule.count && rule.count + 1 },
        } as Recurrence.Recurrence,
        forGap,
      )
    : print(value, { ...forGap, 'X-CIVIL-START': 'PLAIN' })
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
  const chosen =
    options === undefined || isBag(options) ? { keepStart: false, ...copyOf(options) } : options
  const read = Recurrence.fromICal(is, chosen)
  const write = (value: Recurrence.Recurrence<A>): string =>
    printFor(orThrow(readRecurrence(value)), chosen)
  const isWritable = narrowed(startingAs(is), (value) => write(value).length <= MAX_LONG_TEXT)
  return codec(
    'RecurrenceFromICal',
    isWritable,
    onlyWritable('a recurrence', read, isWritable, 'it would be over 1 MB when it is written'),
    (value) => upTo1Mb('a recurrence', write(value)),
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
 * A stored `Recurrence`, checked and frozen again. The guard picks its type. If its zone's rules have changed, it keeps its
 * wall clock, unless you set `mismatch`. For a caller's input, choose `'reject'`.
 *
 * @category Stored records
 * @example
 * const daily = orThrow(Recurrence.of(LocalDate.epoch, { frequency: 'daily' }))
 * C.recurrenceFromRecord(LocalDate.is).decode(JSON.parse(JSON.stringify(daily)))
 * // => E.right(daily)
 */
export const recurrenceFromRecord = <A extends Endpoint>(
  is: (value: unknown) => value is A,
  options?: Pick<MismatchOptions, 'mismatch'>,
): t.Type<Recurrence.Recurrence<A>, Recurrence.Recurrence<A>> =>
  recordCodec(
    'Recurrence',
    startingAs(is),
    prepared(
      checkOptions(options, { mismatch: true }) ?? readMismatchOptions(options),
      ({ mismatch = 'keepWall' }, input: Recurrence.Recurrence<A>) =>
        flatMap(reopenRecurrence(inFormat2(input), mismatch), (value) =>
          is(value.start)
            ? right(value as Recurrence.Recurrence<A>)
            : mustBe('start', 'of another kind', value.start),
        ),
    ),
    (value) => {
      const { start, exclude } = asWritten(value)
      const isMoved =
        start !== value.start || exclude.some((each, at) => each !== value.exclude[at])
      return isMoved
        ? record<Recurrence.Recurrence<A>>({
            ...plain(value),
            start,
            exclude: Object.freeze(exclude),
          })
        : value
    },
  )
