import { forAbbreviation, forNoZone } from '../../data/advice.js'
import { MIDNIGHT } from '../../data/calendar/clock.js'
import { joinWall, type Wall } from '../../data/calendar/wall.js'
import type { Cursor } from '../../data/characters/cursor.js'
import { describe, withoutAdvice } from '../../data/errors.js'
import type { Keys } from '../../data/keys.js'
import type { DateTime } from '../../data/records/date-time.js'
import { EPOCH } from '../../data/records/local.js'
import type { Zone } from '../../data/records/zone.js'
import { flatMap, map, prepared, right, type Result } from '../../data/result.js'
import { readOptionalZone, readZone, readZoneTable } from '../../ops/zone/lookup.js'
import { atKnownOffset, atStatedOffset, atWall } from '../../ops/zone/resolve.js'
import type { Rules } from '../../ops/zone/rules.js'
import { abbreviationOf } from '../locale/zone-names.js'
import type { Reader } from '../shared/readers.js'
import {
  dateIn,
  LOOSE_OPTIONS,
  readLoosely,
  readLooseOptions,
  type LooseOptions,
  type LooseRules,
  type Pieces,
} from './parse.js'
import { unreadable } from './tokens.js'
import type { ZoneWords } from './zone.js'

/** Options of `DateTime.parseLoose`. */
export interface ZonedLooseOptions extends LooseOptions {
  /** The zone for text that has no offset or zone. */
  readonly zone?: Zone | undefined
  /** What abbreviations stand for, such as `{ EDT: '-04:00' }`. */
  readonly abbreviations?: Readonly<Record<string, Zone>> | undefined
}

interface Zones {
  readonly fallback: Rules | undefined
  readonly abbreviations: ReadonlyMap<string, Rules>
}

const NONE = /* @__PURE__ */ new Map<string, Rules>()

const readAbbreviations = (
  given: ZonedLooseOptions['abbreviations'],
): Result<Zones['abbreviations']> =>
  given === undefined
    ? right(NONE)
    : map(
        readZoneTable('abbreviations', given),
        (known) => new Map(Array.from(known, ([word, rules]) => [word.toUpperCase(), rules])),
      )

const readZones = (options: ZonedLooseOptions): Result<Zones> =>
  flatMap(readAbbreviations(options.abbreviations), (abbreviations) =>
    map(readOptionalZone(options.zone), (fallback) => ({ fallback, abbreviations })),
  )

/** In a repeated hour, an abbreviation that stands for a whole zone must still tell its two runs apart. */
const atAbbreviation = (rules: Rules, wall: Wall, word: string): Result<DateTime> => {
  const only = atWall(rules, wall, 'reject', 'reject')
  if (only._tag === 'Right') return only
  const named = (['earlier', 'later'] as const)
    .map((overlap) => atWall(rules, wall, 'reject', overlap))
    .filter((run) => run._tag === 'Right' && abbreviationOf(run.right) === word.toUpperCase())
  return named.length === 1 ? (named[0] as Result<DateTime>) : only
}

const placeIn = (
  wall: Wall,
  { offset, name, abbreviation }: ZoneWords,
  { fallback, abbreviations }: Zones,
): Result<DateTime> => {
  const meant =
    abbreviation === undefined ? undefined : abbreviations.get(abbreviation.toUpperCase())
  if (abbreviation && !meant && offset === undefined)
    return unreadable(
      `${describe(abbreviation)} is an abbreviation, and many of those name more than one zone`,
      forAbbreviation(),
    )
  const stated = offset ?? (meant?.id === null ? meant.offsetAt(0) : undefined)
  const named = name === undefined ? right(meant) : readZone(name)
  return flatMap<Rules | undefined, DateTime>(named, (rules) => {
    if (stated !== undefined)
      return rules ? atStatedOffset(rules, wall, stated, false) : atKnownOffset(wall, stated, null)
    if (rules && meant && abbreviation) return atAbbreviation(rules, wall, abbreviation)
    const zone = rules ?? fallback
    return zone ? atWall(zone, wall, 'reject') : unreadable('it has no offset or zone', forNoZone())
  })
}

const OPTIONS: Keys = /* @__PURE__ */ Object.assign(
  { zone: true, abbreviations: true } as const,
  LOOSE_OPTIONS,
)

/** Setting `order` is advised only where the zone would not then be refused. */
const dateTimeIn = (
  c: Cursor,
  pieces: Pieces,
  rules: LooseRules,
  zones: Zones,
): Result<DateTime> => {
  const { time, zone } = pieces
  const date = dateIn(c, pieces, rules)
  if (date._tag === 'Left') {
    const placed = placeIn(joinWall(EPOCH, time ?? MIDNIGHT), zone, zones)
    return placed._tag === 'Left' && date.left.advice?.reason === 'ambiguousOrder'
      ? withoutAdvice(date.left)
      : date
  }
  if (!time && zones.fallback)
    return atWall(zones.fallback, joinWall(date.right, MIDNIGHT), 'first')
  return placeIn(joinWall(date.right, time ?? MIDNIGHT), zone, zones)
}

export const looseDateTime = (options?: ZonedLooseOptions): Reader<DateTime> =>
  prepared(
    flatMap(readLooseOptions(options, OPTIONS), (rules) =>
      map(readZones(options ?? {}), (zones) => ({
        rules:
          zones.abbreviations.size > 0
            ? { ...rules, abbreviations: zones.abbreviations, isPlain: false }
            : rules,
        zones,
      })),
    ),
    ({ rules, zones }, text: string) =>
      readLoosely('a timestamp', text, rules, (c, pieces) => dateTimeIn(c, pieces, rules, zones)),
  )
