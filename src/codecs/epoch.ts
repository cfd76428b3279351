import type * as t from 'io-ts'
import { invalidArgument } from '../data/errors.js'
import type { Result } from '../data/result.js'
import * as DateTime from '../DateTime.js'
import { codec } from './shared/codec.js'

const required =
  (read: (count: number) => Result<DateTime.DateTime>) =>
  (count: number): Result<DateTime.DateTime> =>
    count === undefined ? invalidArgument('value', 'a timestamp is missing') : read(count)

/**
 * Whole milliseconds since 1970, read at `Offset.zero`. What is smaller is rounded down.
 *
 * @category Counts since 1970
 */
export const DateTimeFromEpochMilliseconds: t.Type<DateTime.DateTime, number> =
  /* @__PURE__ */ codec(
    'DateTimeFromEpochMilliseconds',
    DateTime.is,
    /* @__PURE__ */ required(/* @__PURE__ */ DateTime.fromEpochMilliseconds('Z')),
    DateTime.toEpochMilliseconds,
  )

/**
 * Whole seconds since 1970, read at `Offset.zero`. What is smaller is rounded down.
 *
 * @category Counts since 1970
 */
export const DateTimeFromEpochSeconds: t.Type<DateTime.DateTime, number> = /* @__PURE__ */ codec(
  'DateTimeFromEpochSeconds',
  DateTime.is,
  /* @__PURE__ */ required(/* @__PURE__ */ DateTime.fromEpochSeconds('Z')),
  DateTime.toEpochSeconds,
)

/**
 * Seconds since 1970 with a fraction, read from a number or text at `Offset.zero`, and written as
 * exact text.
 *
 * @category Counts since 1970
 */
export const DateTimeFromUnixTime: t.Type<DateTime.DateTime, string> = /* @__PURE__ */ codec<
  DateTime.DateTime,
  string
>(
  'DateTimeFromUnixTime',
  DateTime.is,
  /* @__PURE__ */ DateTime.fromUnixTime('Z'),
  DateTime.toUnixTime,
)
