import { checkInteger } from '../../data/checks.js'
import { mustBe } from '../../data/errors.js'
import type { DateTime } from '../../data/records/date-time.js'
import { LOCAL_DATE_TIME } from '../../data/records/local.js'
import type { Shape } from '../../data/records/shape.js'
import { makeTimeZone, MAX_OFFSET, type TimeZone } from '../../data/records/zone.js'
import { failureOf, flatMap, orThrow, type Result } from '../../data/result.js'
import { namedRules, rulesOf } from './lookup.js'
import { atExactOffset } from './resolve.js'
import type { Rules } from './rules.js'

// The records that only the platform's zone rules can vouch for.

export const TIME_ZONE: Shape<TimeZone> = {
  tag: 'TimeZone',
  fields: ['id'],
  check: ({ id }) => failureOf(namedRules(id)),
  remake: ({ id }) => makeTimeZone(orThrow(namedRules(id)).id as string),
}

/** The shape of a stored `DateTime`, which `place` puts into its zone. */
export const dateTimeShape = (
  place: (rules: Rules, value: DateTime) => Result<DateTime>,
): Shape<DateTime> => {
  const inOwnZone = (value: DateTime): Result<DateTime> =>
    flatMap(rulesOf(value), (rules) => place(rules, value))
  return {
    tag: 'DateTime',
    fields: [...LOCAL_DATE_TIME.fields, 'offsetSeconds', 'zone'],
    check: (fields) =>
      LOCAL_DATE_TIME.check(fields) ??
      checkInteger('offsetSeconds', fields.offsetSeconds, -MAX_OFFSET, MAX_OFFSET) ??
      (fields.zone === undefined ? mustBe('zone', 'a name or null', undefined) : undefined) ??
      failureOf(inOwnZone(fields as unknown as DateTime)),
    remake: (value) => orThrow(inOwnZone(value)),
  }
}

export const DATE_TIME = /* @__PURE__ */ dateTimeShape((rules, value) =>
  atExactOffset(rules, value, value.offsetSeconds),
)
