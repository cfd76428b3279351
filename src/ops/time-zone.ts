import type * as eq from 'fp-ts/lib/Eq.js'
import type { IO } from 'fp-ts/lib/IO.js'
import { invalidArgument } from '../data/errors.js'
import { asTimeZone, checkIsTimeZone } from '../data/records/arguments.js'
import { hasShape } from '../data/records/shape.js'
import { makeOffset, makeTimeZone, type Offset, type TimeZone } from '../data/records/zone.js'
import type { ZoneName } from '../data/records/zone-names.js'
import { flatMap, map, orThrow, raise, right, type Result } from '../data/result.js'
import { binary, type Relation } from './shared/two-forms.js'
import { checkEpochMilliseconds } from './zone/js-date.js'
import { namedRules } from './zone/lookup.js'
import { areOneZone } from './zone/platform-offsets.js'
import { unreadableZone } from './zone/rules.js'
import { TIME_ZONE } from './zone/shapes.js'

/**
 * Parses the name of an IANA time zone, such as `Europe/Paris`. The name is kept, with its letter
 * case corrected where `Intl` knows it.
 *
 * @category Create
 * @error TimeZoneError The platform has no IANA zone of that name.
 * @example
 * pipe(TimeZone.of('europe/paris'), E.map((zone) => zone.id))
 * // => E.right('Europe/Paris')
 */
export const of = (id: string): Result<TimeZone> =>
  map(namedRules(id), (rules) => makeTimeZone(rules.id as string))

/**
 * A zone from a name that the compiler checks and the editor completes.
 *
 * @category Create
 * @example
 * TimeZone.literal('Europe/Paris').id
 * // => 'Europe/Paris'
 */
export const literal = (name: ZoneName): TimeZone => orThrow(of(name))

/**
 * Whether a value is a `TimeZone` record whose name this platform knows.
 *
 * @category Compare and test
 */
export const is = (value: unknown): value is TimeZone => hasShape(TIME_ZONE, value)

/**
 * The zone named `UTC`.
 *
 * @category Constants
 */
export const utc: TimeZone = /* @__PURE__ */ makeTimeZone('UTC')

/**
 * The machine's zone, which is `utc` if it has no IANA name and its clock is at UTC. With no name and another clock, it throws.
 *
 * @category Create
 */
export const system: IO<TimeZone> = () => {
  const zone = of(new Intl.DateTimeFormat().resolvedOptions().timeZone)
  if (zone._tag === 'Right') return zone.right
  const year = new Date().getFullYear()
  return [0, 6].every((month) => new Date(year, month).getTimezoneOffset() === 0)
    ? utc
    : raise(
        invalidArgument(
          'TZ',
          "the machine's zone has no IANA name, and is not UTC: set TZ to a name such as Europe/Paris",
        ),
      )
}

/**
 * The zone's offset at an instant.
 *
 * @category Fields
 * @error OutOfRange The number is not an integer, or is out of range.
 * @example
 * Result.pipe(TimeZone.of('Europe/Paris'), TimeZone.offsetAt(Date.UTC(2024, 6, 1)), Offset.toIso)
 * // => E.right('+02:00')
 */
export const offsetAt =
  (epochMilliseconds: number) =>
  (zone: TimeZone): Result<Offset> =>
    checkIsTimeZone(zone) ??
    checkEpochMilliseconds(epochMilliseconds) ??
    flatMap(namedRules(zone.id), (rules) => {
      const seconds = rules.offsetAt(Math.floor(epochMilliseconds / 1000))
      return Number.isNaN(seconds) ? unreadableZone(zone.id) : right(makeOffset(seconds))
    })

/**
 * The fp-ts `Eq` of zones: two names for one zone are equal, as the platform says.
 *
 * @category fp-ts instances
 */
export const Eq: eq.Eq<TimeZone> = {
  equals: (a, b) => areOneZone(asTimeZone(a).id, asTimeZone(b).id),
}

/**
 * Whether it is the same zone as `that`, by any of its names, as `Asia/Calcutta` is `Asia/Kolkata`.
 *
 * @category Compare and test
 */
export const equals: Relation<TimeZone> = /* @__PURE__ */ binary((value, that) =>
  Eq.equals(value, that),
)
