import { MIDNIGHT, type Hms } from '../../data/calendar/clock.js'
import { isBetween } from '../../data/checks.js'
import { describe, outOfRange } from '../../data/errors.js'
import { checkTime } from '../../data/records/local.js'
import { flatMap, right, type Result } from '../../data/result.js'
import { AFTERNOON, MORNING } from './common-words.js'
import type { Language } from './learn.js'
import type { Meaning } from './lexicon.js'
import { isNumber, isTight, isUnknown, onlyJoins, unreadable, type Lexeme } from './tokens.js'

/** A time of day, and the tokens that it takes up, from `start` up to `end`. */
export interface TimeFound {
  readonly time: Result<Hms>
  readonly start: number
  readonly end: number
}

/** The digits of an hour, and perhaps of a minute, a second and a fraction. */
interface Clock {
  readonly digits: readonly string[]
  readonly start: number
  readonly end: number
}

type Shape = (tokens: readonly Lexeme[], start: number) => Clock | undefined

const isJoined = (tokens: readonly Lexeme[], at: number, marks: string): boolean =>
  isTight(tokens[at], marks) && isNumber(tokens[at + 1]) && tokens[at + 1]?.gap === ''

const joinedBy =
  (mark: string): Shape =>
  (tokens, start) => {
    if (!isTight(tokens[start + 1], mark)) return undefined
    const digits = [tokens[start]?.text ?? '']
    let end = start + 1
    for (; isJoined(tokens, end, digits.length === 3 ? `,.${mark}` : mark); end += 2)
      digits.push(tokens[end + 1]?.text ?? '')
    const [, ...smaller] = digits.map(({ length }) => length)
    // `4:8:9` can only be a time, but `4:8` and `4.8.9` need not be.
    const fewest = mark === ':' && digits.length === 3 ? 1 : 2
    const isClock =
      isBetween(digits.length, 2, 4) &&
      smaller.slice(0, 2).every((size) => isBetween(size, fewest, 2))
    // After a third colon, three, six or nine digits are a fraction. Two would be the frames of a film.
    const isSoundFraction =
      digits.length < 4 || tokens[end - 2]?.text !== ':' || [3, 6, 9].includes(smaller[2] ?? 0)
    return isClock && isSoundFraction ? { digits, start, end } : undefined
  }

const marks = (token: Lexeme | undefined, unit: Meaning['marks']): boolean =>
  token?.meaning.marks === unit

/** `17h30`, `17 h 30 min 09 s` or `17時30分`. */
const marked: Shape = (tokens, start) => {
  if (!marks(tokens[start + 1], 'hour')) return undefined
  const digits = [tokens[start]?.text ?? '']
  let end = start + 2
  for (const unit of ['minute', 'second'] as const) {
    const isMarked = marks(tokens[end + 1], unit)
    // An unmarked number after a space may be the start of a date.
    const isBare =
      unit === 'minute' &&
      isNumber(tokens[end], 2, 2) &&
      (tokens[end]?.gap === '' || !tokens.slice(end + 1).some((token) => isNumber(token)))
    if (!isNumber(tokens[end], 1, 2) || !(isMarked || isBare)) break
    digits.push(tokens[end]?.text ?? '')
    end += isMarked ? 2 : 1
  }
  return { digits, start, end }
}

const isPeriod = (token: Lexeme | undefined): boolean => token?.meaning.hours !== undefined

const isClockWord = (token: Lexeme | undefined): boolean =>
  ['hour', 'minute', 'second'].includes(token?.meaning.marks ?? '')

const mayLead = (token: Lexeme | undefined, { leadsWithPeriod }: Language): boolean =>
  isPeriod(token) &&
  (leadsWithPeriod ||
    !(token?.meaning.era ?? token?.meaning.joins ?? /^[ap]\.?m$/.exec(token?.text ?? '')))

const bare: Shape = (tokens, start) => ({
  digits: [tokens[start]?.text ?? ''],
  start,
  end: start + 1,
})

const isDatePart = ({ kind, meaning }: Lexeme): boolean =>
  kind === 'number' || meaning.month !== undefined

const findClock = (
  tokens: readonly Lexeme[],
  language: Language,
  hasDate: boolean,
): Clock | undefined => {
  const startsClock = (at: number): boolean =>
    isNumber(tokens[at], 1, 2) &&
    !(isJoined(tokens, at - 1, '.:') && isNumber(tokens[at - 2], 1, 2))
  const starts = tokens.map((_, at) => at).filter(startsClock)
  const all = (shape: Shape): Clock[] =>
    starts.map((at) => shape(tokens, at)).filter((clock) => clock !== undefined)
  const dotted = all(joinedBy('.'))
  const hasWord = ({ start, end }: Clock): boolean =>
    isPeriod(tokens[end]) ||
    isClockWord(tokens[end]) ||
    (mayLead(tokens[start - 1], language) && !isJoined(tokens, end, './-'))
  // With no word beside it, `17.30` is a time only after a whole date, or where no date is expected.
  const followsDate = ({ start, end }: Clock): boolean =>
    tokens.slice(0, start).filter(isDatePart).length === (hasDate ? 3 : 0) &&
    !tokens.slice(end).some(isDatePart)
  const [withColons] = all(joinedBy(':'))
  // Digits after a sign are the offset of an earlier time, if there is one.
  const signAt = (withColons?.start ?? 0) - 1
  const isSigned = tokens[signAt]?.text === '+' || tokens[signAt]?.text === '-'
  return (
    (isSigned ? findClock(tokens.slice(0, signAt), language, hasDate) : undefined) ??
    withColons ??
    dotted.find(hasWord) ??
    all(marked)[0] ??
    dotted.find(followsDate) ??
    all(bare).find(hasWord)
  )
}

const hourIn = (written: number, period: Lexeme, lowest: number): Result<number> => {
  const isMorning = ((period.meaning.hours ?? 0) & 1) === 1
  if (written < (isMorning ? 0 : lowest) || written > 12)
    return outOfRange('hour', written, lowest, 12, ` beside ${describe(period.text)}`)
  const [hour, other] = [written % 12, (written % 12) + 12].filter(
    (each) => ((period.meaning.hours ?? 0) >> each) & 1,
  )
  return hour !== undefined && other === undefined
    ? right(hour)
    : unreadable(`${describe(period.text)} is not clear for the hour ${written}`)
}

const timeOf = (
  { digits: [hour = '', minute = '0', second = '0', fraction = ''] }: Clock,
  periods: readonly Lexeme[],
  lowestHour: number,
): Result<Hms> => {
  const [period, another] = periods
  if (another) return unreadable('it names the part of the day twice')
  return flatMap(
    period ? hourIn(Number(hour), period, lowestHour) : right(Number(hour)),
    (ofDay) => {
      const time = {
        hour: ofDay,
        minute: Number(minute),
        second: Number(second),
        nanosecond: Number(fraction.padEnd(9, '0').slice(0, 9)),
      }
      return checkTime(time) ?? right(time)
    },
  )
}

/** Between a time and a date, German `am` and Czech `v` mean "on". */
const joinsDate = (tokens: readonly Lexeme[], at: number, { locale }: Language): boolean => {
  const isGerman = tokens[at - 1]?.text === 'uhr' || /^de\b/i.test(locale)
  const joins = tokens[at]?.text === 'am' ? isGerman : tokens[at]?.meaning.joins !== undefined
  return joins && tokens.slice(at).some(isDatePart)
}

/** `12:30a` and `5 p`. Anywhere else, such a letter is a word of its own. */
export const withShortPeriods = (
  tokens: readonly Lexeme[],
  isZone: (token: Lexeme) => boolean,
): Lexeme[] =>
  tokens.map((token, at) => {
    const { text, gap, meaning } = token
    if (
      (text !== 'a' && text !== 'p') ||
      !isNumber(tokens[at - 1], 1, 2) ||
      isPeriod(token) ||
      isZone(token)
    )
      return token
    const isFree = isUnknown(token) || (onlyJoins(token) && meaning.joins === 'time')
    const isLast = !tokens.slice(at).some((later) => isNumber(later))
    const closesTime = gap === '' ? isFree || isTight(tokens[at - 2], ':') : isFree && isLast
    return closesTime ? { ...token, meaning: { hours: text === 'a' ? MORNING : AFTERNOON } } : token
  })

/** `noon` or `midnight` with no number of its own. */
const findNamedHour = (tokens: readonly Lexeme[], hasDate: boolean): TimeFound | undefined => {
  const start = tokens.findIndex(
    ({ text }) => text === 'noon' || text === 'midday' || text === 'midnight',
  )
  if (start < 0 || tokens.filter(isDatePart).length !== (hasDate ? 3 : 0)) return undefined
  const hour = tokens[start]?.text === 'midnight' ? 0 : 12
  const time =
    hour === 0 && hasDate
      ? unreadable('midnight could be the start of that day or its end')
      : right({ ...MIDNIGHT, hour })
  return { time, start, end: start + 1 }
}

export const findTimeOfDay = (
  tokens: readonly Lexeme[],
  language: Language,
  hasDate: boolean,
): TimeFound | undefined => {
  const named = findNamedHour(tokens, hasDate)
  if (named) return named
  const clock = findClock(tokens, language, hasDate)
  if (!clock) return undefined
  let { start, end } = clock
  const periods: Lexeme[] = []
  const takeDot = (): void => {
    if (isTight(tokens[end], '.')) end++
  }
  if (isClockWord(tokens[end]) && !isPeriod(tokens[end])) end++
  if (tokens[end - 1]?.kind === 'word') takeDot()
  if (isPeriod(tokens[end])) {
    if (!joinsDate(tokens, end, language)) periods.push(tokens[end] as Lexeme)
    end++
    takeDot()
    if (isClockWord(tokens[end])) end++
  }
  const before = isTight(tokens[start - 1], '.') ? start - 2 : start - 1
  if (mayLead(tokens[before], language)) {
    periods.push(tokens[before] as Lexeme)
    start = before
  }
  return { time: timeOf(clock, periods, language.lowestHour), start, end }
}
