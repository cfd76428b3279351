import fc from 'fast-check'
import * as DateTimes from '../DateTime.js'
import * as LocalDateTimes from '../LocalDateTime.js'
import { printOffset } from '../data/characters/print.js'
import type { DateTime } from '../data/records/date-time.js'
import type { LocalDateTime } from '../data/records/local.js'
import { flatMap, orThrow } from '../data/result.js'
import type { ZoneOptions } from '../ops/zone/resolve.js'
import { dateTime } from './arbitrary.js'
import { readBounds, type ZonedBounds } from './bounds.js'
import { byConvention, type Chosen } from './conventions.js'
import { leaning } from './edges.js'
import { holding, show, type Answer } from './verdict.js'
/** The instants and the zone to try, and where the code puts a time that a zone repeats or skips. */
export interface ZoneConventions extends ZonedBounds {
  readonly overlap?: 'earlier' | 'later' | 'either' | undefined
  readonly gap?: 'later' | 'earlier' | 'either' | undefined
}

const CHOICES = {
  overlap: ['earlier', 'later', 'either'],
  gap: ['later', 'earlier', 'either'],
} as const

type Choice = Chosen<typeof CHOICES>

/** A library with zone data of its own may simply be newer than the platform. */
const inZone = (
  options: ZoneConventions | undefined,
  under: (choice: Choice) => Answer,
): Answer => {
  const { process } = globalThis as { process?: { versions?: { tz?: string } } }
  const version = process?.versions?.tz
  const answer = byConvention(CHOICES, options, under)
  return version ? { ...answer, shown: `${answer.shown}, by tz ${version}` } : answer
}

/** Wall times to the second in and around transitions, each with the name of its zone. */
const wallsInZones = (
  options: ZoneConventions | undefined,
): fc.Arbitrary<readonly [LocalDateTime, string]> => {
  const [min, max] = readBounds(DateTimes, options, { zone: true, ...CHOICES })
  // Since 1972 every offset is in whole minutes, which is all that many libraries can hold.
  const [usualMin, usualMax] = [
    DateTimes.literal('1972-02-01T00:00:00Z'),
    DateTimes.literal('2037-12-31T00:00:00Z'),
  ]
  const values = dateTime({
    min: options?.min === undefined && DateTimes.isAfter(usualMin)(max) ? usualMin : min,
    max: options?.max === undefined && DateTimes.isBefore(usualMax)(min) ? usualMax : max,
    zone: options?.zone,
  }).filter(({ zone }) => zone !== null || options?.zone !== undefined)
  return fc
    .tuple(values, fc.constantFrom(0, -15, 15, -45, 45, -120, 120))
    .map(([value, minutes]) => {
      const wall = orThrow(LocalDateTimes.startOf('second')(DateTimes.local(value)))
      return [
        orThrow(LocalDateTimes.plus({ minutes })(wall)),
        value.zone ?? printOffset(value.offsetSeconds),
      ] as const
    })
}

/** By default as in Temporal: a skipped time moves later, and a repeated one is the earlier. */
const placed = (wall: LocalDateTime, zone: string, choice?: Choice): DateTime =>
  orThrow(LocalDateTimes.atZone(zone, { gap: 'later', ...choice })(wall))

const sameInstant = (expected: DateTime): Answer => ({
  shown: show(DateTimes.toIso(expected)),
  accepts: (given) => {
    const value = DateTimes.fromIso(given as string)
    return value._tag === 'Right' && DateTimes.equals(expected)(value.right)
  },
})

/** Zones whose clocks have changed at midnight. */
const MIDNIGHT_ZONES = ['America/Sao_Paulo', 'America/Santiago', 'America/Havana', 'Asia/Beirut']

/** `gap` has no say: a skipped midnight that moves earlier is on the day before. */
const dayStart = (value: DateTime, overlap: Choice['overlap']): DateTime => {
  const first = orThrow(DateTimes.startOf('day')(value))
  return overlap === 'earlier'
    ? first
    : orThrow(LocalDateTimes.atZone(DateTimes.zone(first), { overlap })(DateTimes.local(first)))
}

/**
 * Checks code that gives the first moment of the day of a timestamp such as
 * `2024-03-31T12:00:00+02:00[Europe/Paris]`. Its answer may be any ISO text of the right instant.
 * With `gap` or `overlap` set, it also favours zones whose clocks change at midnight.
 *
 * @category Check your code
 * @example
 * // Midnight does not always have the offset of noon.
 * const midnight = (text: string) => `${text.slice(0, 10)}T00:00${text.slice(19, 25)}`
 * fc.check(oracle.startOfDayInZone(midnight, { zone: 'Europe/Paris' }), { seed: 1 }).failed
 * // => true
 */
export const startOfDayInZone = (code: (text: string) => string, options?: ZoneConventions) => {
  const usual = wallsInZones(options)
  const isAsked = (options?.gap ?? options?.overlap) !== undefined && options?.zone === undefined
  const walls = isAsked
    ? leaning(
        [6, usual],
        ...MIDNIGHT_ZONES.map((zone) => [2, wallsInZones({ ...options, zone })] as const),
      )
    : usual
  return holding<readonly [string]>(
    'startOfDayInZone',
    walls.map(([wall, zone]) => [DateTimes.toIso(placed(wall, zone))] as const),
    (text) =>
      inZone(options, ({ overlap }) =>
        sameInstant(dayStart(orThrow(DateTimes.fromIso(text)), overlap)),
      ),
    code,
  )
}

/**
 * Checks code that adds days to a timestamp such as `2024-03-30T12:00:00+01:00[Europe/Paris]`. Its
 * answer may be any ISO text of the right instant.
 *
 * @category Check your code
 * @example
 * // A day is not always 24 hours.
 * const addDays = (text: string, days: number) => orThrow(Result.pipe(text, DateTime.fromIso, DateTime.plus({ hours: 24 * days }), DateTime.toIso))
 * fc.check(oracle.plusDaysInZone(addDays, { zone: 'Europe/Paris' }), { seed: 1 }).failed
 * // => true
 */
export const plusDaysInZone = (
  code: (text: string, days: number) => string,
  options?: ZoneConventions,
) => {
  const counts = leaning(
    [3, fc.constantFrom(1, -1, 2, -2, 7)],
    [1, fc.integer({ min: -400, max: 400 })],
  )
  // It is the end of the step that lies near a transition.
  const cases = fc.tuple(wallsInZones(options), counts).map(([[end, zone], days]) => {
    const start = placed(orThrow(LocalDateTimes.minus({ days })(end)), zone)
    return [DateTimes.toIso(start), days] as const
  })
  const answer = (text: string, days: number): Answer =>
    inZone(options, (choice) =>
      sameInstant(orThrow(flatMap(DateTimes.fromIso(text), DateTimes.plus({ days }, choice)))),
    )
  return holding<readonly [string, number]>('plusDaysInZone', cases, answer, code)
}

const instantOf = (wall: LocalDateTime, zone: string, choice: Choice): Answer => {
  const millis = DateTimes.toEpochMilliseconds(placed(wall, zone, choice))
  const showGiven = (given: unknown): string => {
    const value = DateTimes.fromEpochMilliseconds(zone)(given as number)
    return show(given) + (value._tag === 'Right' ? ` (${DateTimes.toRfc3339(value.right)})` : '')
  }
  const isRefused = (options: ZoneOptions): boolean =>
    LocalDateTimes.atZone(zone, options)(wall)._tag === 'Left'
  const why = isRefused({ gap: 'reject' })
    ? `: the time is skipped, and moves ${choice.gap} by the gap`
    : isRefused({ overlap: 'reject' })
      ? `: the time is repeated, and the ${choice.overlap} counts`
      : ''
  return { shown: showGiven(millis) + why, accepts: (given) => given === millis, showGiven }
}

/**
 * Checks code that gives the epoch milliseconds at which a zone shows a time such as
 * `2024-03-31T02:30:00`.
 *
 * @category Check your code
 * @example
 * // Paris is not always an hour ahead.
 * fc.check(oracle.toInstant((wall) => Date.parse(`${wall}+01:00`), { zone: 'Europe/Paris' }), { seed: 1 }).failed
 * // => true
 */
export const toInstant = (
  code: (wall: string, zone: string) => number,
  options?: ZoneConventions,
) =>
  holding<readonly [string, string]>(
    'toInstant',
    wallsInZones(options).map(([wall, zone]) => [LocalDateTimes.toIso(wall), zone] as const),
    (wall, zone) =>
      inZone(options, (choice) => instantOf(orThrow(LocalDateTimes.fromIso(wall)), zone, choice)),
    code,
  )
