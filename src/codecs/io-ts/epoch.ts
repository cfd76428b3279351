import type * as t from 'io-ts'
import * as DateTime from '../../DateTime.js'
import { codec } from './codec.js'

/** Whole milliseconds since 1970, read at `Offset.zero`. What is smaller is rounded down. */
export const DateTimeFromEpochMilliseconds: t.Type<DateTime.DateTime, number> =
  /* @__PURE__ */ codec(
    'DateTimeFromEpochMilliseconds',
    DateTime.is,
    /* @__PURE__ */ DateTime.fromEpochMilliseconds('Z'),
    DateTime.toEpochMilliseconds,
  )

/** Whole seconds since 1970, read at `Offset.zero`. What is smaller is rounded down. */
export const DateTimeFromEpochSeconds: t.Type<DateTime.DateTime, number> = /* @__PURE__ */ codec(
  'DateTimeFromEpochSeconds',
  DateTime.is,
  /* @__PURE__ */ DateTime.fromEpochSeconds('Z'),
  DateTime.toEpochSeconds,
)
