import { forOffset, forTime } from '../../data/advice.js'
import { MIDNIGHT } from '../../data/calendar/clock.js'
import { joinWall, type Wall } from '../../data/calendar/wall.js'
import type { Cursor } from '../../data/characters/cursor.js'
import { describe } from '../../data/errors.js'
import {
  makeLocalDate,
  makeLocalDateTime,
  makeLocalTime,
  type LocalDate,
  type LocalDateTime,
  type LocalTime,
} from '../../data/records/local.js'
import { map, prepared, right, type Result } from '../../data/result.js'
import type { Reader } from '../shared/readers.js'
import {
  dateIn,
  LOOSE_OPTIONS,
  readLoosely,
  readLooseOptions,
  type LooseKind,
  type LooseOptions,
  type LooseRules,
  type Pieces,
} from './parse.js'
import { unreadable } from './tokens.js'
import type { ZoneWords } from './zone.js'

// `parseLoose` of the local types. Another reader is named only where it would take the text.

const hasZone = ({ offset, name, abbreviation }: ZoneWords): boolean =>
  (offset ?? name ?? abbreviation) !== undefined

const wallIn = (c: Cursor, pieces: Pieces, rules: LooseRules): Result<Wall> => {
  const { offset, name, abbreviation } = pieces.zone
  const date = dateIn(c, pieces, rules)
  if (!hasZone(pieces.zone)) return map(date, (day) => joinWall(day, pieces.time ?? MIDNIGHT))
  const isReadable = date._tag === 'Right' && offset !== undefined && name === undefined
  return unreadable(
    `it has an offset or a zone${abbreviation ? `, ${describe(abbreviation)}` : ''}`,
    isReadable ? forOffset('DateTime.parseLoose') : undefined,
  )
}

const loosely =
  <A>(what: LooseKind, build: (c: Cursor, pieces: Pieces, rules: LooseRules) => Result<A>) =>
  (options?: LooseOptions): Reader<A> =>
    prepared(readLooseOptions(options, LOOSE_OPTIONS), (rules, text: string) =>
      readLoosely(what, text, rules, (c, pieces) => build(c, pieces, rules)),
    )

export const looseDate = /* @__PURE__ */ loosely<LocalDate>('a date', (c, pieces, rules) => {
  const wall = wallIn(c, pieces, rules)
  if (!pieces.time || hasZone(pieces.zone)) return map(wall, makeLocalDate)
  // Setting an option would not make it a date.
  return unreadable(
    'it has a time',
    wall._tag === 'Right' ? forTime('LocalDateTime.parseLoose') : undefined,
  )
})

export const looseTime = /* @__PURE__ */ loosely<LocalTime>('a time', (_, { date, time, zone }) =>
  time && date.length === 0 && !hasZone(zone)
    ? right(makeLocalTime(time))
    : unreadable('expected only a time, such as 17:30, 5:30 pm or 17h30'),
)

export const looseLocalDateTime = /* @__PURE__ */ loosely<LocalDateTime>(
  'a date and time',
  (c, pieces, rules) => map(wallIn(c, pieces, rules), (wall) => makeLocalDateTime(wall, wall)),
)
