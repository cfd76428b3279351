import type * as t from 'io-ts'
import * as DateTime from '../DateTime.js'
import * as LocalDate from '../LocalDate.js'
import * as LocalDateTime from '../LocalDateTime.js'
import * as LocalTime from '../LocalTime.js'
import * as Offset from '../Offset.js'
import * as PartialDateTime from '../PartialDateTime.js'
import type * as Pattern from '../Pattern.js'
import { describe } from '../data/errors.js'
import type { Local } from '../data/records/local.js'
import { failureOf, flatMap, map, orThrow, raise, type Result } from '../data/result.js'
import { printIsoEnd } from '../text/iso/interval.js'
import type { ZonedLooseOptions } from '../text/loose/date-time.js'
import type { LooseOptions } from '../text/loose/parse.js'
import { compiledOf } from '../text/pattern/compile.js'
import type { Patterns } from '../text/pattern/parse.js'
import type { Reader } from '../text/shared/readers.js'
import { isCarried } from './shared/carry.js'
import { codec, narrowed, onlyWritable, unwritable, writingInRange } from './shared/codec.js'

const refuseToWrite = (
  value: Local | DateTime.DateTime | PartialDateTime.PartialDateTime,
  text: Result<string>,
): never => {
  if (text._tag === 'Left') return raise(text)
  const shown =
    value._tag === 'PartialDateTime'
      ? PartialDateTime.Show.show(value)
      : value._tag === 'LocalTime'
        ? LocalTime.toIso(value)
        : printIsoEnd(value)
  return unwritable(
    shown,
    `its pattern gives ${describe(text.right)}, which would not read back the same`,
  )
}

/** `sample` has every field of the type, so a pattern that cannot print it prints nothing. */
const fromPattern =
  <A extends Local | DateTime.DateTime | PartialDateTime.PartialDateTime>(
    name: A['_tag'],
    is: (value: unknown) => value is A,
    parse: (patterns: Patterns) => Reader<A>,
    format: (pattern: Pattern.Pattern) => (value: A) => Result<string>,
    sample: () => A,
  ) =>
  (patterns: Patterns): Result<t.Type<A, string>> => {
    const read = parse(patterns)
    // Any error but that of the text itself is the fault of a pattern.
    const trial = read('')
    if (trial._tag === 'Left' && trial.left._tag !== 'ParseError') return trial
    const [first, ...later] = [patterns].flat() as [Pattern.Pattern, ...Pattern.Pattern[]]
    const compiled = orThrow(compiledOf(first))
    const writing =
      (pattern: Pattern.Pattern, keeps: (value: A, back: A) => boolean) =>
      (value: A): string | undefined => {
        const text = format(pattern)(value)
        const back = flatMap(text, read)
        const holds = back._tag === 'Right' && keeps(value, back.right)
        return holds && text._tag === 'Right' ? text.right : undefined
      }
    // The first pattern may cut off what it omits. A later one stands in only where it loses nothing.
    const writers = [
      writing(first, (value, back) => isCarried(compiled, value, back)),
      ...later.map((pattern) =>
        writing(pattern, (value, back) => JSON.stringify(value) === JSON.stringify(back)),
      ),
    ]
    const write = (value: A): string | undefined =>
      writers.reduce<string | undefined>((text, writer) => text ?? writer(value), undefined)
    const isWritable = (value: A): boolean => write(value) !== undefined
    return map(format(first)(sample()), () =>
      codec(
        `${name}FromPattern`,
        narrowed(is, isWritable),
        onlyWritable(
          'a date or a time',
          read,
          isWritable,
          'it would not read back the same once it is written',
        ),
        (value) => write(value) ?? refuseToWrite(value, format(first)(value)),
      ),
    )
  }

/**
 * A codec that reads a date with any of some patterns, and writes it with the first.
 *
 * @category Patterns and typed text
 * @error FormatError A pattern is wrong, or does not suit the type.
 * @error InvalidArgument The list of patterns is empty.
 * @example
 * const codec = orThrow(C.localDateFromPattern([Pattern.php('d/m/Y'), LocalDate.ISO8601]))
 * pipe(codec.decode('2023-02-17'), E.map(codec.encode))
 * // => E.right('17/02/2023')
 */
export const localDateFromPattern = /* @__PURE__ */ fromPattern(
  'LocalDate',
  LocalDate.is,
  LocalDate.parse,
  LocalDate.format,
  () => LocalDate.epoch,
)

/**
 * A codec that reads a time with any of some patterns, and writes it with the first.
 *
 * @category Patterns and typed text
 * @error FormatError A pattern is wrong, or does not suit the type.
 * @error InvalidArgument The list of patterns is empty.
 * @example
 * orThrow(C.localTimeFromPattern(Pattern.joda('HH.mm'))).encode(LocalTime.noon)
 * // => '12.00'
 */
export const localTimeFromPattern = /* @__PURE__ */ fromPattern(
  'LocalTime',
  LocalTime.is,
  LocalTime.parse,
  LocalTime.format,
  () => LocalTime.midnight,
)

/**
 * A codec that reads a date and time with any of some patterns, and writes it with the first.
 *
 * @category Patterns and typed text
 * @error FormatError A pattern is wrong, or does not suit the type.
 * @error InvalidArgument The list of patterns is empty.
 * @example
 * orThrow(C.localDateTimeFromPattern(Pattern.joda('dd.MM.yyyy HH:mm'))).encode(LocalDateTime.epoch)
 * // => '01.01.1970 00:00'
 */
export const localDateTimeFromPattern = /* @__PURE__ */ fromPattern(
  'LocalDateTime',
  LocalDateTime.is,
  LocalDateTime.parse,
  LocalDateTime.format,
  () => LocalDateTime.epoch,
)

/**
 * A codec that reads a timestamp with any of some patterns, and writes it with the first.
 *
 * @category Patterns and typed text
 * @error FormatError A pattern is wrong, or does not suit the type.
 * @error InvalidArgument The list of patterns is empty.
 * @example
 * orThrow(C.dateTimeFromPattern(Pattern.php('U'))).encode(DateTime.literal('1970-01-01T00:01Z'))
 * // => '60'
 */
export const dateTimeFromPattern = /* @__PURE__ */ fromPattern(
  'DateTime',
  DateTime.is,
  DateTime.parse,
  DateTime.format,
  () => LocalDateTime.atOffset(Offset.zero)(LocalDateTime.epoch),
)

/**
 * A codec that reads a partial with any of some patterns, and writes it with the first.
 *
 * @category Patterns and typed text
 * @error FormatError A pattern is wrong, or does not suit the type.
 * @error InvalidArgument The list of patterns is empty.
 * @example
 * Result.pipe(orThrow(C.partialDateTimeFromPattern(Pattern.joda('MM/yy'))).decode('02/28'), PartialDateTime.values)
 * // => E.right([2028, 2])
 */
export const partialDateTimeFromPattern = /* @__PURE__ */ fromPattern(
  'PartialDateTime',
  PartialDateTime.is,
  PartialDateTime.parse,
  PartialDateTime.format,
  () => PartialDateTime.from(LocalDateTime.epoch),
)

/** It writes ISO text, and so reads that too, whatever its `order`. */
const fromLoose =
  <A extends Local | DateTime.DateTime, O = LooseOptions>(
    name: A['_tag'],
    is: (value: unknown) => value is A,
    parseLoose: (options?: O) => Reader<A>,
    fromIso: Reader<A>,
    toIso: (value: A) => string,
  ) =>
  (options?: O): t.Type<A, string> => {
    const loose = parseLoose(options)
    const hasSoundOptions = failureOf(loose(''))?.left._tag === 'ParseError'
    const read: Reader<A> = (text) => {
      const iso = fromIso(text)
      return hasSoundOptions && iso._tag === 'Right' && toIso(iso.right) === text
        ? iso
        : loose(text)
    }
    return codec(`${name}FromLoose`, is, read, toIso)
  }

/**
 * A codec that reads a date as people type it, and writes ISO text.
 *
 * @category Patterns and typed text
 * @example
 * Result.pipe(C.localDateFromLoose({ order: 'dmy' }).decode('3/4/2023'), LocalDate.toIso)
 * // => E.right('2023-04-03')
 */
export const localDateFromLoose = /* @__PURE__ */ fromLoose<LocalDate.LocalDate>(
  'LocalDate',
  LocalDate.is,
  LocalDate.parseLoose,
  LocalDate.fromIso,
  LocalDate.toIso,
)

/**
 * A codec that reads a time as people type it, and writes ISO text.
 *
 * @category Patterns and typed text
 * @example
 * Result.pipe(C.localTimeFromLoose().decode('5:30 pm'), LocalTime.toIso)
 * // => E.right('17:30:00')
 */
export const localTimeFromLoose = /* @__PURE__ */ fromLoose<LocalTime.LocalTime>(
  'LocalTime',
  LocalTime.is,
  LocalTime.parseLoose,
  LocalTime.fromIso,
  LocalTime.toIso,
)

/**
 * A codec that reads a date and time as people type them, and writes ISO text.
 *
 * @category Patterns and typed text
 * @example
 * Result.pipe(C.localDateTimeFromLoose({ order: 'mdy' }).decode('3/4/2023 5:30 pm'), LocalDateTime.toIso)
 * // => E.right('2023-03-04T17:30:00')
 */
export const localDateTimeFromLoose = /* @__PURE__ */ fromLoose<LocalDateTime.LocalDateTime>(
  'LocalDateTime',
  LocalDateTime.is,
  LocalDateTime.parseLoose,
  LocalDateTime.fromIso,
  LocalDateTime.toIso,
)

/**
 * A codec that reads a timestamp as people and programs write it, and writes ISO text.
 *
 * @category Patterns and typed text
 * @example
 * Result.pipe(C.dateTimeFromLoose({ zone: 'Z' }).decode('Feb 29, 2024 5:30 pm'), DateTime.toIso)
 * // => E.right('2024-02-29T17:30:00Z')
 */
export const dateTimeFromLoose = /* @__PURE__ */ fromLoose<DateTime.DateTime, ZonedLooseOptions>(
  'DateTime',
  DateTime.is,
  DateTime.parseLoose,
  DateTime.fromIso,
  /* @__PURE__ */ writingInRange(DateTime.toIso),
)
