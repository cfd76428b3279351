import type * as t from 'io-ts'
import type { DateTime } from '../../data/zoned.js'
import {
  fromEpochMilliseconds,
  fromEpochSeconds,
  is,
  toEpochMilliseconds,
  toEpochSeconds,
} from '../../ops/date-time.js'
import { codec } from './codec.js'

/** Whole milliseconds since 1970, read at `Offset.zero`. What is smaller is rounded down. */
export const DateTimeFromEpochMilliseconds: t.Type<DateTime, number> = /* @__PURE__ */ codec(
  'DateTimeFromEpochMilliseconds',
  is,
  /* @__PURE__ */ fromEpochMilliseconds('Z'),
  toEpochMilliseconds,
)

/** Whole seconds since 1970, read at `Offset.zero`. What is smaller is rounded down. */
export const DateTimeFromEpochSeconds: t.Type<DateTime, number> = /* @__PURE__ */ codec(
  'DateTimeFromEpochSeconds',
  is,
  /* @__PURE__ */ fromEpochSeconds('Z'),
  toEpochSeconds,
)
