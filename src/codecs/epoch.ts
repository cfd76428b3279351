import type * as t from 'io-ts'
import * as DateTime from '../DateTime.js'
import { isBetween } from '../data/checks.js'
import { invalidArgument } from '../data/errors.js'
import { flatMap, right, type Result } from '../data/result.js'
import { isOpenEnd } from '../ops/shared/open-ends.js'
import { wallInUtc } from '../ops/zone/utc.js'
import type { TextFormName } from './schema/text-forms.js'
import { codec, narrowed, unwritable, writingInRange } from './shared/codec.js'

/** A driver gives a `bigint` column as a bigint. Past the safe integers it is out of range anyway. */
const counting =
  (read: (count: number) => Result<DateTime.DateTime>) =>
  (count: number | bigint): Result<DateTime.DateTime> =>
    count === undefined
      ? invalidArgument('value', 'a timestamp is missing')
      : read(typeof count === 'bigint' ? Number(count) : count)

const NOT_SECONDS = 'it is outside the years -1 to 10000'

/** Milliseconds that are taken for seconds give years past these. `min` and `max` stand for open ends. */
const isLikelySeconds = (value: DateTime.DateTime): boolean =>
  (value.year > -1 && value.year < 10_000) ||
  isBetween(wallInUtc(value).year, -1, 10_000) ||
  isOpenEnd(value, 'start') ||
  isOpenEnd(value, 'end')

const inSeconds = <O>(
  form: TextFormName,
  read: (input: O) => Result<DateTime.DateTime>,
  write: (value: DateTime.DateTime) => O,
): t.Type<DateTime.DateTime, O> =>
  codec(
    form,
    narrowed(DateTime.is, isLikelySeconds),
    (input: O) =>
      flatMap(read(input), (value) =>
        isLikelySeconds(value)
          ? right(value)
          : invalidArgument(
              'value',
              `as seconds since 1970, ${NOT_SECONDS}, in ${value.year}: were milliseconds meant?`,
            ),
      ),
    (value) => {
      const written = write(value)
      return isLikelySeconds(value) ? written : unwritable(DateTime.toIso(value), NOT_SECONDS)
    },
  )

/**
 * Whole milliseconds since 1970, read at `Offset.zero`. What is smaller is rounded down.
 *
 * @category Counts since 1970
 */
export const DateTimeFromEpochMilliseconds: t.Type<DateTime.DateTime, number> =
  /* @__PURE__ */ codec(
    'DateTimeFromEpochMilliseconds',
    DateTime.is,
    /* @__PURE__ */ counting(/* @__PURE__ */ DateTime.fromEpochMilliseconds('Z')),
    /* @__PURE__ */ writingInRange(DateTime.toEpochMilliseconds),
  )

/**
 * Whole seconds since 1970, read at `Offset.zero`. What is smaller is rounded down. It refuses years outside -1 to 10000, which milliseconds would give.
 *
 * @category Counts since 1970
 */
export const DateTimeFromEpochSeconds: t.Type<DateTime.DateTime, number> =
  /* @__PURE__ */ inSeconds<number>(
    'DateTimeFromEpochSeconds',
    /* @__PURE__ */ counting(/* @__PURE__ */ DateTime.fromEpochSeconds('Z')),
    DateTime.toEpochSeconds,
  )

/**
 * Seconds since 1970 with a fraction, read from a number or text at `Offset.zero`, and written as exact text. It has the years of `DateTimeFromEpochSeconds`.
 *
 * @category Counts since 1970
 */
export const DateTimeFromUnixTime: t.Type<DateTime.DateTime, string> =
  /* @__PURE__ */ inSeconds<string>(
    'DateTimeFromUnixTime',
    /* @__PURE__ */ DateTime.fromUnixTime('Z'),
    DateTime.toUnixTime,
  )
