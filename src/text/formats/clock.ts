import {
  eat,
  eatText,
  expect,
  expected,
  readAll,
  type Cursor,
} from '../../data/characters/cursor.js'
import { scanBounded, scanDigits, scanFraction } from '../../data/characters/digits.js'
import { printFraction, printPair } from '../../data/characters/print.js'
import { describe, mustBe } from '../../data/errors.js'
import { checkOptions, type Keys } from '../../data/keys.js'
import { integer } from '../../data/math.js'
import { asTime } from '../../data/records/arguments.js'
import { sizeOf, type Duration, type Seconds } from '../../data/records/duration.js'
import { makeLocalTime, type LocalTime } from '../../data/records/local.js'
import { clockUnits, type PeriodCounts } from '../../data/records/period.js'
import { insist, prepared, right, type Result } from '../../data/result.js'
import { lengthOf } from '../../ops/arithmetic/durations.js'

// Times and durations as a digital clock shows them.

/** Options of `LocalTime.toClock`. */
export interface ClockOptions {
  /** Default `':'`. */
  readonly separator?: string | undefined
  /** Whether each number has two digits. Default `true`. */
  readonly padded?: boolean | undefined
  /** Default `'auto'`: shown unless it is zero. It has six digits, or nine where it needs them. */
  readonly fraction?: 'auto' | 'never' | 'always' | undefined
}

const clockFraction = (nanos: number, when: ClockOptions['fraction'] = 'auto'): string =>
  when === 'never' || (when === 'auto' && nanos === 0)
    ? ''
    : printFraction(nanos, nanos % 1000 ? 9 : 6)

const CLOCK_OPTIONS: Keys = {
  separator: true,
  padded: [true, false],
  fraction: ['auto', 'never', 'always'],
}

export const timeToClock = (options?: ClockOptions): ((time: LocalTime) => string) => {
  insist(checkOptions(options, CLOCK_OPTIONS))
  const { separator = ':', padded = true, fraction } = options ?? {}
  if (typeof separator !== 'string') insist(mustBe('separator', 'a string', separator))
  const print = padded ? printPair : String
  return (time) => {
    const { hour, minute, second, nanosecond } = asTime(time)
    return [hour, minute, second].map(print).join(separator) + clockFraction(nanosecond, fraction)
  }
}

const readSeparator = (options: Pick<ClockOptions, 'separator'> | undefined): Result<string> => {
  const { separator } = options ?? {}
  const failure = checkOptions(options, { separator: true })
  if (failure || separator === undefined) return failure ?? right(':')
  return typeof separator === 'string' && /^\D{1,16}$/.test(separator)
    ? right(separator)
    : mustBe('separator', '1 to 16 characters other than digits', separator)
}

const scanTime = (c: Cursor, separator: string): void => {
  const separated = (): boolean => eatText(c, separator)
  c.hour = scanBounded(c, 'hour', 23, 1)
  if (!separated()) expected(c, describe(separator))
  c.minute = scanBounded(c, 'minute', 59, 1)
  if (!separated()) return
  c.second = scanBounded(c, 'second', 59, 1)
  if (eat(c, '.')) c.nanosecond = scanFraction(c)
}

export const timeFromClock = (options?: Pick<ClockOptions, 'separator'>) =>
  prepared(readSeparator(options), (separator, text: string) =>
    readAll(
      'a time',
      text,
      (c) => scanTime(c, separator),
      (c) => right(makeLocalTime(c)),
    ),
  )

/** Options of `Duration.toClockWith`. */
export interface DurationClockOptions {
  /** Default `'hours'`. */
  readonly largest?: 'hours' | 'minutes' | undefined
  /** What is smaller is cut. By default nothing is. */
  readonly smallest?: 'minutes' | 'seconds' | undefined
}

export const DURATION_CLOCK_OPTIONS: Keys = {
  largest: ['hours', 'minutes'],
  smallest: ['minutes', 'seconds'],
}

export const durationToClock = (
  value: Seconds,
  largest?: DurationClockOptions['largest'],
  smallest?: DurationClockOptions['smallest'],
): string => {
  const { hours, minutes, seconds, nanoseconds } = clockUnits(sizeOf(value))
  let text = largest === 'minutes' ? `${hours * 60 + minutes}` : `${hours}:${printPair(minutes)}`
  if (smallest !== 'minutes')
    text += `:${printPair(seconds)}${smallest ? '' : clockFraction(nanoseconds)}`
  // What is cut to zero has no sign.
  return (value.seconds < 0 || value.nanoseconds < 0) && /[1-9]/.test(text) ? `-${text}` : text
}

/** `H:mm:ss`, perhaps with a fraction, each count with the sign of `direction`. */
export const scanStopwatch = (c: Cursor, direction: number): PeriodCounts => {
  const hours = integer(direction * scanDigits(c, 1, 15))
  expect(c, ':')
  const minutes = integer(direction * scanBounded(c, 'minutes', 59))
  expect(c, ':')
  const seconds = integer(direction * scanBounded(c, 'seconds', 59))
  return {
    years: 0,
    months: 0,
    days: 0,
    hours,
    minutes,
    seconds,
    nanoseconds: eat(c, '.') ? integer(direction * scanFraction(c)) : 0,
  }
}

const scanDuration = (c: Cursor): PeriodCounts => scanStopwatch(c, eat(c, '-') ? -1 : 1)

export const durationFromClock = (text: string): Result<Duration> =>
  readAll('a duration', text, scanDuration, (_, counts) => lengthOf(counts))
