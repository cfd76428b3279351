import { checkInteger } from '../../data/checks.js'
import type { DateTime } from '../../data/records/date-time.js'
import { LOCAL_DATE_TIME } from '../../data/records/local.js'
import type { Shape } from '../../data/records/shape.js'
import { makeTimeZone, MAX_OFFSET, type TimeZone } from '../../data/records/zone.js'
import { failureOf, flatMap, orThrow, type Result } from '../../data/result.js'
import { namedRules, rulesOf } from './lookup.js'
import { atClaimedOffset, type MismatchOptions } from './mismatch.js'

// The records that only the platform's zone rules can vouch for.

export const TIME_ZONE: Shape<TimeZone> = {
  tag: 'TimeZone',
  fields: ['id'],
  check: ({ id }) => failureOf(namedRules(id)),
  remake: ({ id }) => makeTimeZone(orThrow(namedRules(id)).id as string),
}

/** The shape of a stored `DateTime`, whose offset may be one that `options` lets through. */
export const dateTimeShape = (options: MismatchOptions): Shape<DateTime> => {
  const inOwnZone = (value: DateTime): Result<DateTime> =>
    flatMap(rulesOf(value), (rules) =>
      atClaimedOffset(rules, value, value.offsetSeconds, true, options),
    )
  return {
    tag: 'DateTime',
    fields: [
      'year',
      'month',
      'day',
      'hour',
      'minute',
      'second',
      'nanosecond',
      'offsetSeconds',
      'zone',
    ],
    check: (fields) =>
      LOCAL_DATE_TIME.check(fields) ??
      checkInteger('offsetSeconds', fields.offsetSeconds, -MAX_OFFSET, MAX_OFFSET) ??
      failureOf(inOwnZone(fields as unknown as DateTime)),
    remake: (value) => orThrow(inOwnZone(value)),
  }
}

export const DATE_TIME = /* @__PURE__ */ dateTimeShape({})
