import type { TokenMeaning } from './meanings.js'
import type { LetterSet } from './step.js'

// The tokens of other libraries' patterns. A rare token is left out, and then there is no advice.

export type TokenTable = Readonly<Record<string, TokenMeaning>>

export interface ForeignDialect {
  readonly owner: string
  /** Matches quoted text, a token, or else one literal character. */
  readonly syntax: RegExp
  readonly tokens: readonly TokenTable[]
}

/** What Moment, Day.js, date-fns, java.time and Joda-Time all spell alike. */
const COMMON: TokenTable = {
  MMMM: 'monthName',
  MMM: 'shortMonthName',
  MM: 'paddedMonth',
  M: 'month',
  HH: 'paddedHour',
  H: 'hour',
  kk: 'paddedHourTo24',
  k: 'hourTo24',
  hh: 'paddedHourTo12',
  h: 'hourTo12',
  mm: 'paddedMinute',
  m: 'minute',
  ss: 'paddedSecond',
  s: 'second',
  SSS: 'milliseconds',
}

/** Day.js lacks these. */
const FRACTION_TOKENS: TokenTable = {
  S: 'tenths',
  SS: 'hundredths',
  SSSSSS: 'microseconds',
  SSSSSSSSS: 'nanoseconds',
}

const DAY_JS: TokenTable = {
  YYYY: 'fullYear',
  YY: 'shortYear',
  GGGG: 'isoWeekYear',
  gggg: 'localeWeekYear',
  Q: 'quarter',
  WW: 'paddedIsoWeek',
  W: 'isoWeek',
  ww: 'localeWeek',
  w: 'localeWeek',
  DD: 'paddedDay',
  D: 'day',
  Do: 'ordinalDay',
  dddd: 'weekdayName',
  ddd: 'shortWeekdayName',
  dd: 'otherWeekdayName',
  d: 'weekdayFromSunday',
  A: 'upperAmPm',
  a: 'lowerAmPm',
  Z: 'offsetWithColon',
  ZZ: 'offset',
  z: 'otherZone',
  X: 'epochSeconds',
  x: 'epochMilliseconds',
}

const MOMENT_ONLY: TokenTable = {
  Y: 'year',
  DDDD: 'paddedDayOfYear',
  DDD: 'dayOfYear',
  E: 'isoWeekday',
  e: 'localeWeekday',
}

/** What Joda-Time, java.time and date-fns spell alike. */
const JAVA_FAMILY: TokenTable = {
  yyyy: 'fullYear',
  yy: 'shortYear',
  y: 'year',
  G: 'era',
  DDD: 'paddedDayOfYear',
  DD: 'twoDigitDayOfYear',
  D: 'dayOfYear',
  dd: 'paddedDay',
  d: 'day',
  EEEE: 'weekdayName',
  EEE: 'shortWeekdayName',
  EE: 'shortWeekdayName',
  E: 'shortWeekdayName',
  KK: 'paddedHourTo11',
  K: 'hourTo11',
  a: 'upperAmPm',
  z: 'otherZone',
  zzzz: 'otherZone',
}

/** What java.time and date-fns both take from Unicode's patterns. */
const UNICODE: TokenTable = {
  uuuu: 'fullYear',
  u: 'year',
  YYYY: 'localeWeekYear',
  YY: 'localeWeekYear',
  Y: 'localeWeekYear',
  Q: 'quarter',
  QQQ: 'quarter',
  LLLL: 'monthName',
  LLL: 'shortMonthName',
  LL: 'paddedMonth',
  L: 'month',
  MMMMM: 'otherMonth',
  ww: 'localeWeek',
  w: 'localeWeek',
  eeee: 'weekdayName',
  eee: 'shortWeekdayName',
  ee: 'localeWeekday',
  e: 'localeWeekday',
  cccc: 'weekdayName',
  ccc: 'shortWeekdayName',
  c: 'localeWeekday',
  EEEEE: 'otherWeekdayName',
  xxx: 'offsetWithColon',
  xx: 'offset',
  x: 'otherOffset',
  XXX: 'otherOffset',
  XX: 'otherOffset',
  X: 'otherOffset',
}

const JAVA_TIME_ONLY: TokenTable = {
  uu: 'shortYear',
  Z: 'offset',
  ZZ: 'offset',
  ZZZ: 'offset',
  ZZZZZ: 'otherOffset',
  VV: 'otherZone',
}

const DATE_FNS_ONLY: TokenTable = {
  RRRR: 'isoWeekYear',
  II: 'paddedIsoWeek',
  I: 'isoWeek',
  do: 'ordinalDay',
  iiii: 'weekdayName',
  iii: 'shortWeekdayName',
  i: 'isoWeekday',
  aa: 'upperAmPm',
  aaa: 'lowerAmPm',
  t: 'epochSeconds',
  T: 'epochMilliseconds',
}

const JODA_ONLY: TokenTable = {
  YYYY: 'fullYear',
  YY: 'shortYear',
  Y: 'year',
  xxxx: 'isoWeekYear',
  ww: 'paddedIsoWeek',
  w: 'isoWeek',
  e: 'isoWeekday',
  Z: 'offset',
  ZZ: 'offsetWithColon',
  ZZZ: 'jodaZoneId',
}

const PHP_TOKENS: TokenTable = {
  Y: 'fullYear',
  y: 'shortYear',
  o: 'isoWeekYear',
  F: 'monthName',
  M: 'shortMonthName',
  m: 'paddedMonth',
  n: 'month',
  W: 'paddedIsoWeek',
  z: 'dayOfYearFromZero',
  d: 'paddedDay',
  j: 'day',
  jS: 'ordinalDay',
  l: 'weekdayName',
  D: 'shortWeekdayName',
  N: 'isoWeekday',
  w: 'weekdayFromSunday',
  H: 'paddedHour',
  G: 'hour',
  h: 'paddedHourTo12',
  g: 'hourTo12',
  A: 'upperAmPm',
  a: 'lowerAmPm',
  i: 'paddedMinute',
  s: 'paddedSecond',
  v: 'milliseconds',
  u: 'microseconds',
  O: 'offset',
  P: 'offsetWithColon',
  p: 'phpOffsetOrZ',
  e: 'phpZoneId',
  T: 'phpZoneName',
  U: 'epochSeconds',
}

const STRFTIME_TOKENS: TokenTable = {
  '%Y': 'fullYear',
  '%y': 'shortYear',
  '%G': 'isoWeekYear',
  '%B': 'monthName',
  '%b': 'shortMonthName',
  '%h': 'shortMonthName',
  '%m': 'paddedMonth',
  '%-m': 'month',
  '%V': 'paddedIsoWeek',
  '%U': 'localeWeek',
  '%W': 'localeWeek',
  '%j': 'paddedDayOfYear',
  '%d': 'paddedDay',
  '%-d': 'day',
  '%e': 'spacedDay',
  '%A': 'weekdayName',
  '%a': 'shortWeekdayName',
  '%u': 'isoWeekday',
  '%w': 'weekdayFromSunday',
  '%H': 'paddedHour',
  '%-H': 'hour',
  '%k': 'spacedHour',
  '%I': 'paddedHourTo12',
  '%-I': 'hourTo12',
  '%l': 'spacedHour',
  '%p': 'upperAmPm',
  '%P': 'lowerAmPm',
  '%M': 'paddedMinute',
  '%-M': 'minute',
  '%S': 'paddedSecond',
  '%-S': 'second',
  '%L': 'milliseconds',
  '%f': 'microseconds',
  '%z': 'offset',
  '%:z': 'offsetWithColon',
  '%Z': 'otherZone',
  '%s': 'epochSeconds',
}

/** The directives of strftime that stand for several others. */
export const STRFTIME_SHORTHANDS: Readonly<Record<string, string>> = {
  '%F': '%Y-%m-%d',
  '%D': '%m/%d/%y',
  '%T': '%H:%M:%S',
  '%R': '%H:%M',
  '%r': '%I:%M:%S %p',
}

export const STRFTIME: ForeignDialect = {
  owner: 'strftime',
  syntax: /%(?<quoted>%)|(?<token>%[-:]?.?)|./gs,
  tokens: [STRFTIME_TOKENS],
}

// An unquoted `T` is a literal in these two. Text in single quotes shows another library.
const MOMENT_SYNTAX =
  /\[(?<quoted>[^[\]]+)\]|(?<token>Do|'\w+'|[[\]\\]|(?<letter>[a-zA-SU-Z])\k<letter>*)|./gs

const JAVA_SYNTAX =
  /'(?<quoted>(?:[^']|'')+)'(?!')|(?<token>do|['{}#]|(?<letter>[a-zA-Z])\k<letter>*)|./gs

export const JAVA_TIME: ForeignDialect = {
  owner: 'java.time',
  syntax: JAVA_SYNTAX,
  tokens: [COMMON, FRACTION_TOKENS, JAVA_FAMILY, UNICODE, JAVA_TIME_ONLY],
}

export const FOREIGN_DIALECTS: readonly ForeignDialect[] = [
  {
    owner: 'Moment',
    syntax: MOMENT_SYNTAX,
    tokens: [COMMON, FRACTION_TOKENS, DAY_JS, MOMENT_ONLY],
  },
  { owner: 'Day.js', syntax: MOMENT_SYNTAX, tokens: [COMMON, DAY_JS] },
  JAVA_TIME,
  {
    owner: 'date-fns',
    syntax: JAVA_SYNTAX,
    tokens: [COMMON, FRACTION_TOKENS, JAVA_FAMILY, UNICODE, DATE_FNS_ONLY],
  },
]

/** Each of our two sets of letters is foreign to the other. */
export const OWN_DIALECTS: Readonly<Record<LetterSet, ForeignDialect>> = {
  joda: {
    owner: 'Joda-Time',
    syntax: JAVA_SYNTAX,
    tokens: [COMMON, FRACTION_TOKENS, JAVA_FAMILY, JODA_ONLY],
  },
  php: { owner: 'PHP', syntax: /\\(?<quoted>.)|(?<token>jS|[a-zA-Z\\])|./gs, tokens: [PHP_TOKENS] },
}
