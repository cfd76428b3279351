import { setOption } from '../../data/advice.js'
import { cached } from '../../data/cache.js'
import {
  COUNTED,
  isExact,
  isOnClock,
  nanosIn,
  type ExactUnits,
  type Units,
} from '../../data/calendar/units.js'
import { eat, expect, expected, match, refuse, type Cursor } from '../../data/characters/cursor.js'
import { scanBounded, scanDigits, scanFraction } from '../../data/characters/digits.js'
import { describe } from '../../data/errors.js'
import type { Keys } from '../../data/keys.js'
import { secondsOf } from '../../data/records/duration.js'
import { clockUnits, type PeriodCounts } from '../../data/records/period.js'
import { scanStopwatch } from '../formats/clock.js'
import { printSeconds, scanAmount } from '../iso/amount.js'

// Lengths of time in English words: `1h30m`, `1.5 hours`, `2 days, 1:30:30`, `1-04:18:35`.

type UnitCounts = Partial<Record<Units, number>>

/** Options of `Duration.parseLoose`. */
export interface LooseDurationOptions {
  /** What `1:30` means. Without it, such text is refused. */
  readonly clock?: 'h:mm' | 'm:ss' | undefined
  /** What a number with no unit counts, if it is the whole text. Without it, such text is refused. */
  readonly unit?: ExactUnits | undefined
}

export const LOOSE_DURATION_OPTIONS: Keys = {
  clock: ['h:mm', 'm:ss'],
  unit: [
    'weeks',
    'days',
    'hours',
    'minutes',
    'seconds',
    'milliseconds',
    'microseconds',
    'nanoseconds',
  ],
}

interface AmountRules extends LooseDurationOptions {
  /** Whether it is a `Duration`, and not a `Period`. */
  readonly isExact: boolean
}

/** Largest first. */
const UNIT_WORDS: readonly (readonly [Units, RegExp])[] = [
  ['years', /^(y|yrs?|years?)$/],
  ['months', /^(mos?|mons?|mths?|months?)$/],
  ['weeks', /^(w|wks?|weeks?)$/],
  ['days', /^(d|days?)$/],
  ['hours', /^(h|hrs?|hours?)$/],
  ['minutes', /^(m|mins?|minutes?)$/],
  ['seconds', /^(s|secs?|seconds?)$/],
  ['milliseconds', /^(ms|msecs?|millis|milliseconds?)$/],
  ['microseconds', /^([uµμ]s|[uµμ]secs?|micros|microseconds?)$/],
  ['nanoseconds', /^(ns|nsecs?|nanos|nanoseconds?)$/],
]

const HOURS_RANK = 4

const addClock = (
  counts: UnitCounts,
  { hours, minutes, seconds, nanoseconds }: Omit<PeriodCounts, 'years' | 'months' | 'days'>,
): void => {
  counts.hours = (counts.hours ?? 0) + hours
  counts.minutes = (counts.minutes ?? 0) + minutes
  counts.seconds = (counts.seconds ?? 0) + seconds
  counts.nanoseconds = (counts.nanoseconds ?? 0) + nanoseconds
}

/** Two numbers, which only the caller can give a meaning. */
const scanShortClock = (
  c: Cursor,
  sign: number,
  { isExact, clock }: AmountRules,
  counts: UnitCounts,
): void => {
  if (!clock)
    return refuse(
      c,
      'it could be hours and minutes, or minutes and seconds',
      c.at,
      isExact && /^\s*[+-]?\d+:[0-5]\d\s*$/.test(c.text) ? setOption('clock') : undefined,
    )
  const first = sign * scanDigits(c, 1, 15)
  expect(c, ':')
  const second = sign * scanBounded(c, clock === 'h:mm' ? 'minutes' : 'seconds', 59)
  addClock(
    counts,
    clock === 'h:mm'
      ? { hours: first, minutes: second, seconds: 0, nanoseconds: 0 }
      : {
          hours: 0,
          minutes: first,
          seconds: second,
          nanoseconds: eat(c, '.') ? sign * scanFraction(c) : 0,
        },
  )
}

/** `H:mm:ss`. Days may lead it: with a dot in .NET, a hyphen in Slurm, and a space in Django. */
const scanClock = (c: Cursor, sign: number, rules: AmountRules, counts: UnitCounts): void => {
  if (!/^(\d+[. -])?\d+:\d+:/.test(c.text.slice(c.at)))
    return scanShortClock(c, sign, rules, counts)
  const days = counts.days === undefined ? match(c, /\d{1,15}[. -]/y) : ''
  if (sign < 0 && days.endsWith(' '))
    refuse(c, 'its minus could apply to only the days, as in Django, or to all of it, as in SQL')
  if (days) counts.days = sign * parseInt(days)
  addClock(counts, scanStopwatch(c, sign))
}

const rankOf = /* @__PURE__ */ cached(256, (word: string) =>
  UNIT_WORDS.findIndex(([, spellings]) => spellings.test(word.toLowerCase())),
)

/** A count and its unit, which must be smaller than the one of rank `after`. Gives its own rank. */
const scanCount = (
  c: Cursor,
  sign: number,
  after: number,
  { isExact: isExactOnly, unit: bareUnit }: AmountRules,
  counts: UnitCounts,
): number => {
  const at = c.at
  const whole = match(c, /\d+/y)
  const fraction = match(c, whole ? /[.,]\d+/y : /\.\d+/y).slice(1)
  if (c.at === at) expected(c, 'a number')
  if (fraction.length === 3 && c.text[c.at - 4] === ',' && Number(whole) > 0)
    refuse(c, 'its comma could mark a fraction or thousands: write a point, or leave it out', at)
  const isMinutes =
    after === HOURS_RANK && c.at - at === 2 && Number(whole) < 60 && !/(\d,|\.)\d/.test(c.text)
  match(c, /\s+/y)
  // A number at the end needs no unit in `1h30`, or where it is all that there is.
  const implied = c.at === c.text.length && (after < 0 ? bareUnit : isMinutes && 'min')
  const word = match(c, /\p{L}+/uy) || implied || ''
  // The dot of an abbreviation, which no fraction follows.
  match(c, /\.(?!\d)/y)
  const rank = rankOf(word)
  const [unit] = UNIT_WORDS[rank] ?? []
  if (!unit)
    refuse(
      c,
      word
        ? `${describe(word)} is not a unit of time`
        : 'a number needs its unit, such as h, m or s',
      at,
    )
  else if (rank <= after)
    refuse(c, 'its units must be in order, from the largest to the smallest', at)
  else if (word === 'M' && after !== HOURS_RANK)
    refuse(c, 'M could be months or minutes: write mo or min', at)
  // `toCompact` once wrote `1y6m` for minutes, and never with a space.
  else if (word === 'm' && after === 0 && !/\dy[+-]?$/.test(c.text.slice(0, at)))
    refuse(c, 'after years, m could be months or minutes: write mo or min', at)
  else if (fraction && !(isExactOnly ? isExact : isOnClock)(COUNTED[unit]))
    refuse(c, `a fraction of ${unit} has no fixed length`, at)
  else {
    counts[unit] = (counts[unit] ?? 0) + sign * Number(whole)
    if (!fraction) return rank
    const nanos =
      (BigInt(fraction) * BigInt(nanosIn(COUNTED[unit]))) / 10n ** BigInt(fraction.length)
    addClock(counts, clockUnits(secondsOf(0, sign * Number(nanos))))
  }
  return rank
}

/** A sign holds until the next, so a leading minus covers the whole. Python's covers only its days. */
const scanWords = (c: Cursor, rules: AmountRules): UnitCounts => {
  const counts: UnitCounts = {}
  let hasInnerMinus = false
  const isPython = /^\s*-\d+ days?, \d+:/.test(c.text)
  let sign = 1
  let rank = -1
  match(c, /\s+/y)
  do {
    const isSetApart = /\s/.test(c.text.charAt(c.at - 1))
    const written = match(c, /[+−-]/y)
    const isClock = /^(\d+[ -])?[\d.]+:/.test(c.text.slice(c.at, c.at + 40)) && rank < HOURS_RANK
    // In an exact length, `1h-2h` is a range, but PostgreSQL's `-2 days -03:00:00` is not.
    const isOwnSign = isSetApart && (isClock || sign < 0)
    if (rules.isExact && rank >= 0 && !isOwnSign && written !== '' && written !== '+')
      refuse(c, 'a minus is allowed only at the start')
    // PostgreSQL would take this count as positive, and `toCompact`, which has no spaces, as negative.
    if (!written && hasInnerMinus && isSetApart)
      refuse(c, 'it could be positive or negative after the minus before it: give it a sign')
    if (written) {
      sign = written === '+' ? 1 : -1
      hasInnerMinus = sign < 0 && rank >= 0
    } else if (isPython) sign = 1
    if (isClock) {
      scanClock(c, sign, rules, counts)
      rank = UNIT_WORDS.length
    } else rank = scanCount(c, sign, rank, rules, counts)
    match(c, /(?:,?\s+and\s|,(?=\s*\S))?\s*/y)
  } while (!c.fault && c.at < c.text.length)
  return counts
}

/** Words, ISO text, or a zero, which alone needs no unit. */
export const scanLooseAmount = (c: Cursor, rules: AmountRules): UnitCounts => {
  if (match(c, /\s*0\s*$/y)) return {}
  if (!/^\s*[+-]?P/i.test(c.text)) return scanWords(c, rules)
  match(c, /\s+/y)
  const counts = scanAmount(c)
  match(c, /\s+/y)
  return counts
}

const SUBSECONDS = [
  [1e6, 'ms'],
  [1e3, 'us'],
  [1, 'ns'],
] as const

const compactSeconds = (seconds: number, nanos: number): string => {
  const [size, unit] = SUBSECONDS.find(([each]) => nanos % each === 0) ?? SUBSECONDS[2]
  return seconds > 0 ? `${printSeconds(seconds, nanos)}s` : `${nanos / size}${unit}`
}

/** With a sign wherever it changes. */
export const printCompact = ({
  years,
  months,
  days,
  hours,
  minutes,
  seconds,
  nanoseconds,
}: PeriodCounts): string => {
  const counted = (count: number, unit: string) => [count, Math.abs(count) + unit] as const
  const pieces = [
    counted(years, 'y'),
    counted(months, 'mo'),
    counted(days, 'd'),
    counted(hours, 'h'),
    counted(minutes, years && !(months || days || hours) ? 'min' : 'm'),
    [seconds || nanoseconds, compactSeconds(Math.abs(seconds), Math.abs(nanoseconds))] as const,
  ].filter(([count]) => count !== 0)
  const signs = pieces.map(([count]) => (count < 0 ? '-' : '+'))
  return (
    pieces
      .map(
        ([, text], index) =>
          (signs[index] === (signs[index - 1] ?? '+') ? '' : signs[index]) + text,
      )
      .join('') || '0s'
  )
}
