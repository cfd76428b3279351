import type { Right } from 'fp-ts/lib/Either.js'
import { cached } from '../../data/cache.js'
import { scanAll } from '../../data/characters/cursor.js'
import { scanOffset } from '../../data/characters/offset.js'
import { isBetween } from '../../data/checks.js'
import {
  describeInput,
  invalidArgument,
  mustBe,
  timeZoneError,
  type Failure,
} from '../../data/errors.js'
import { isBag, notABag } from '../../data/keys.js'
import type { DateTime } from '../../data/records/date-time.js'
import { MAX_OFFSET } from '../../data/records/zone.js'
import { type Result, right } from '../../data/result.js'
import { remembering } from './memory.js'
import { platformZone } from './platform-offsets.js'
import { fixedRules, type Rules } from './rules.js'

// `Intl` also takes Java's abbreviations (IST, PST) and System V's names, which IANA lacks.
const IANA_SHAPE =
  /^(?!systemv|[a-z]{3}$)[a-z][\w+/-]{0,63}$|^(?:[cemw]et|[ehm]st|gmt|prc|ro[ck]|uct|utc)$/i

const unknown = (id: string): Failure =>
  timeZoneError('unknown', id, 'is unknown: expected an IANA name such as Europe/Paris')

const load = (lowerCase: string): Result<Rules> => {
  try {
    return right(remembering(platformZone(lowerCase)))
  } catch {
    return unknown(lowerCase)
  }
}

// Two levels, so that every spelling of a name shares what was learned about it.
const byName = /* @__PURE__ */ cached(2048, load)

const spell = (id: string): Result<Rules> => {
  const rules = IANA_SHAPE.test(id) && byName(id.toLowerCase())
  if (!rules || rules._tag === 'Left') return unknown(id)
  // `Intl` swaps some names for older ones, so its spelling counts only where the name is the same.
  return rules.right.id?.toLowerCase() === id.toLowerCase() ? rules : right({ ...rules.right, id })
}

const bySpelling = /* @__PURE__ */ cached(1024, spell)

const lookUp = (id: unknown): Result<Rules> => {
  if (typeof id === 'string') return id.length > 64 ? unknown(id) : bySpelling(id)
  const why = id === undefined ? 'a zone is missing' : `${describeInput(id)} is not a zone`
  return invalidArgument('id', `${why}: expected an IANA name such as Europe/Paris`)
}

/** Each step of a pipeline asks for the zone of the step before. */
let latest: Right<Rules> | undefined

export const namedRules = (id: unknown): Result<Rules> => {
  if (latest && latest.right.id === id) return latest
  const rules = lookUp(id)
  if (rules._tag === 'Right') latest = rules
  return rules
}

const startsLikeOffset = (text: string): boolean =>
  text[0] === '+' || text[0] === '-' || text === 'Z' || text === 'z'

const readOffsetText = (text: string): Result<Rules> =>
  scanAll('an offset', text, scanOffset, (_, seconds) => right(fixedRules(seconds)))

const byOffsetText = /* @__PURE__ */ cached(64, readOffsetText)

/** The one reader of zone arguments. */
export const readZone = (zone: unknown): Result<Rules> => {
  if (typeof zone === 'string')
    return startsLikeOffset(zone) ? byOffsetText(zone) : namedRules(zone)
  if (isBag(zone) && zone._tag === 'TimeZone') return namedRules(zone.id)
  return isBag(zone) &&
    zone._tag === 'Offset' &&
    isBetween(zone.totalSeconds, -MAX_OFFSET, MAX_OFFSET)
    ? right(fixedRules(zone.totalSeconds))
    : mustBe('zone', 'a TimeZone, an Offset or text for either', zone)
}

export const rulesOf = (value: DateTime): Result<Rules> =>
  value.zone === null ? right(fixedRules(value.offsetSeconds)) : namedRules(value.zone)

export const readOptionalZone = (zone: unknown): Result<Rules | undefined> =>
  zone === undefined ? right(undefined) : readZone(zone)

/** Names of the caller's own, each with the zone that it stands for. */
export const readZoneTable = (
  argument: string,
  table: unknown = {},
): Result<Map<string, Rules>> => {
  if (!isBag(table)) return notABag(argument, table)
  const known = new Map<string, Rules>()
  for (const name in table) {
    const rules = readZone(table[name])
    if (rules._tag === 'Left') return rules
    known.set(name, rules.right)
  }
  return right(known)
}
