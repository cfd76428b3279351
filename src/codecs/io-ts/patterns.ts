import type * as t from 'io-ts'
import { isBag } from '../../data/checks.js'
import type { LocalDate, LocalDateTime, LocalTime } from '../../data/local.js'
import { flatMap, map, orThrow, type Result } from '../../data/result.js'
import { isLocalDate, isLocalDateTime, isLocalTime } from '../../ops/any-local.js'
import * as instants from '../../ops/date-time.js'
import * as partials from '../../ops/partial-date-time.js'
import * as dateTime from '../date-time.js'
import * as localDateTime from '../local-date-time.js'
import * as localDate from '../local-date.js'
import * as localTime from '../local-time.js'
import type { LooseOptions } from '../loose/parse.js'
import * as partial from '../partial-date-time.js'
import type { Pattern } from '../pattern/compile.js'
import { attemptsFor, parsing, type Patterns, type Target } from '../pattern/parse.js'
import { PARTIAL_TARGET } from '../pattern/partial.js'
import { DATE_TARGET, DATE_TIME_TARGET, TIME_TARGET } from '../pattern/targets.js'
import { INSTANT_TARGET } from '../pattern/zoned-target.js'
import type { Reader } from '../readers.js'
import { codec, narrowed } from './codec.js'

const yearOf = (value: unknown): unknown =>
  isBag(value) ? (isBag(value.values) ? value.values : value).year : undefined

/** `sample` has every field of the type, so a pattern that cannot print it prints nothing. */
const fromPattern =
  <A>(
    name: string,
    is: (value: unknown) => value is A,
    target: Target<A>,
    format: (pattern: Pattern) => (value: A) => Result<string>,
    sample: () => A,
  ) =>
  (patterns: Patterns): Result<t.Type<A, string>> =>
    flatMap(attemptsFor(target, patterns), () => {
      const [read, write] = [parsing(target)(patterns), format([patterns].flat()[0] as Pattern)]
      // A two-digit year, or a year with no era, carries only some years.
      const carries = (value: A): boolean => {
        const back = flatMap(write(value), read)
        return back._tag === 'Right' && (yearOf(back.right) ?? yearOf(value)) === yearOf(value)
      }
      return map(write(sample()), () =>
        codec(`${name}FromPattern`, narrowed(is, carries), read, (value) => orThrow(write(value))),
      )
    })

const instant = () => orThrow(instants.fromEpochSeconds('Z')(0))

/**
 * A codec that reads a date with any of some patterns, and writes it with the first.
 *
 * @example
 * const codec = orThrow(C.localDateFromPattern([Pattern.php('d/m/Y'), LocalDate.ISO8601]))
 * pipe(codec.decode('2023-02-17'), E.map(codec.encode))
 * // => E.right('17/02/2023')
 */
export const localDateFromPattern = /* @__PURE__ */ fromPattern(
  'LocalDate',
  isLocalDate,
  DATE_TARGET,
  localDate.format,
  () => instants.date(instant()),
)

/** A codec that reads a time with any of some patterns, and writes it with the first. */
export const localTimeFromPattern = /* @__PURE__ */ fromPattern(
  'LocalTime',
  isLocalTime,
  TIME_TARGET,
  localTime.format,
  () => instants.time(instant()),
)

/** A codec that reads a date and time with any of some patterns, and writes it with the first. */
export const localDateTimeFromPattern = /* @__PURE__ */ fromPattern(
  'LocalDateTime',
  isLocalDateTime,
  DATE_TIME_TARGET,
  localDateTime.format,
  () => instants.local(instant()),
)

/** A codec that reads a timestamp with any of some patterns, and writes it with the first. */
export const dateTimeFromPattern = /* @__PURE__ */ fromPattern(
  'DateTime',
  instants.is,
  INSTANT_TARGET,
  dateTime.format,
  instant,
)

/** A codec that reads a partial with any of some patterns, and writes it with the first. */
export const partialDateTimeFromPattern = /* @__PURE__ */ fromPattern(
  'PartialDateTime',
  partials.is,
  PARTIAL_TARGET,
  partial.format,
  () => partials.from(instants.local(instant())),
)

interface Texts<A> {
  readonly parseLoose: (options?: LooseOptions) => Reader<A>
  readonly fromIso: Reader<A>
  readonly toIso: (value: A) => string
}

/** It writes ISO text, and so reads that too, whatever its `order`. */
const fromLoose =
  <A>(name: string, is: (value: unknown) => value is A, { parseLoose, fromIso, toIso }: Texts<A>) =>
  (options?: LooseOptions): t.Type<A, string> => {
    const loose = parseLoose(options)
    const read: Reader<A> = (text) => {
      const result = loose(text)
      const iso = result._tag === 'Left' && result.left._tag === 'ParseError' && fromIso(text)
      return iso && iso._tag === 'Right' && toIso(iso.right) === text ? iso : result
    }
    return codec(`${name}FromLoose`, is, read, toIso)
  }

/** A codec that reads a date as people type it, and writes ISO text. */
export const localDateFromLoose = /* @__PURE__ */ fromLoose<LocalDate>(
  'LocalDate',
  isLocalDate,
  localDate,
)

/** A codec that reads a time as people type it, and writes ISO text. */
export const localTimeFromLoose = /* @__PURE__ */ fromLoose<LocalTime>(
  'LocalTime',
  isLocalTime,
  localTime,
)

/** A codec that reads a date and time as people type them, and writes ISO text. */
export const localDateTimeFromLoose = /* @__PURE__ */ fromLoose<LocalDateTime>(
  'LocalDateTime',
  isLocalDateTime,
  localDateTime,
)
