import fc from 'fast-check'
import { DAY, HOUR, MINUTE, SECOND, SECONDS_PER_DAY } from '../data/calendar/clock.js'
import { epochDayOf, isLeapYear, ymdOf } from '../data/calendar/gregorian.js'
import type { Rules } from '../ops/zone/rules.js'
import { changeBetween } from '../ops/zone/rules.js'
import { changeAfter, changeUpTo } from '../ops/zone/transitions.js'

// Numbers that favour the places where date code goes wrong. Each is a plain function of
// bounded integers, so whatever it shrinks to is within bounds too.

/** The first choice is the plainest, and the others shrink to it. */
export const leaning = <A>(
  ...choices: readonly (readonly [weight: number, arbitrary: fc.Arbitrary<A>])[]
): fc.Arbitrary<A> =>
  fc.oneof(
    { withCrossShrink: true },
    ...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })),
  )

export const clampTo = (min: number, max: number, value: number): number =>
  Math.max(min, Math.min(max, value))

/** Integers from `min` to `max` that shrink toward `simplest`, mostly within `reach` of it. */
export const around = (
  min: number,
  max: number,
  simplest: number,
  reach: number,
): fc.Arbitrary<number> => {
  const centre = clampTo(min, max, simplest)
  const within = (far: number) =>
    fc
      .integer({ min: Math.max(min - centre, -far), max: Math.min(max - centre, far) })
      .map((step) => centre + step)
  return leaning(
    [12, within(reach)],
    [3, within(Number.MAX_SAFE_INTEGER)],
    [1, fc.constantFrom(min, max)],
  )
}

const YEAR_2000 = 10_957

const yearNear = (year: number, step: number, holds: (year: number) => boolean): number => {
  while (!holds(year)) year += step
  return year
}

/** Each takes a day, and a small number for variety, to some edges nearby, best first. */
const EDGES: readonly (readonly [
  weight: number,
  edges: (day: number, nudge: number) => number[],
])[] = [
  [5, (day) => [day]],
  // The last days of the month.
  [
    4,
    (day, nudge) => {
      const { year, month } = ymdOf(day)
      return [
        epochDayOf(year + Number(month === 12), (month % 12) + 1, 0),
        epochDayOf(year, month, 0),
      ].map((end) => end - ([0, 0, 0, 0, 1, 2, -1][nudge] as number))
    },
  ],
  [
    4,
    (day) => [1, -1].map((step) => epochDayOf(yearNear(ymdOf(day).year, step, isLeapYear), 2, 29)),
  ],
  // The leap day that a century lacks.
  [
    3,
    (day, nudge) => {
      const century = Math.round(ymdOf(day).year / 100) * 100
      return (nudge % 2 ? [-100, 100] : [100, -100]).map((step) =>
        epochDayOf(
          yearNear(century, step, (year) => !isLeapYear(year)),
          2,
          nudge < 5 ? 28 : 29,
        ),
      )
    },
  ],
  // Around New Year, where the week-year differs from the year.
  [
    4,
    (day, nudge) =>
      [0, 1].map(
        (next) =>
          epochDayOf(ymdOf(day).year + next, 1, 1) + ([0, -1, 1, -2, 2, -3, 3][nudge] as number),
      ),
  ],
]

export const epochDays = (min: number, max: number): fc.Arbitrary<number> =>
  fc
    .tuple(
      around(min, max, YEAR_2000, 36_890),
      fc.noBias(leaning(...EDGES.map(([weight, edges]) => [weight, fc.constant(edges)] as const))),
      fc.nat(6),
    )
    .map(
      ([day, edges, nudge]) => edges(day, nudge).find((edge) => edge >= min && edge <= max) ?? day,
    )

export const nanosOfDay = (min = 0, max = DAY - 1): fc.Arbitrary<number> => {
  const multiples = (size: number) =>
    fc
      .integer({ min: Math.floor(min / size), max: Math.floor(max / size) })
      .map((count) => Math.max(min, count * size))
  const edges = [0, 1, 12 * HOUR - 1, 12 * HOUR, DAY - SECOND, DAY - 1].map((edge) =>
    clampTo(min, max, edge),
  )
  return leaning(
    [2, multiples(HOUR)],
    [2, multiples(MINUTE)],
    [2, multiples(SECOND)],
    [1, multiples(1e6)],
    [1, multiples(1e3)],
    [3, multiples(1)],
    [4, fc.constantFrom(...edges)],
  )
}

/** The next transition within a year; or, searching `far`, the nearest on either side. */
export const transitionsNear = (rules: Rules, seconds: number, far: boolean): number[] => {
  if (rules.id === null) return []
  const found = far
    ? [changeAfter(rules, seconds), changeUpTo(rules, seconds)]
    : [changeBetween(rules, seconds, seconds + 360 * SECONDS_PER_DAY)]
  return found.filter((transition) => transition !== undefined)
}

export const sometimes = <A>(
  arbitrary: fc.Arbitrary<A>,
  oneIn: number,
): fc.Arbitrary<A | undefined> =>
  leaning<A | undefined>([oneIn - 1, fc.constant(undefined)], [1, arbitrary])
