// What may differ from the release. Each entry names its step in CHANGELOG.md.

export interface Difference {
  readonly subject: string
  readonly input: string
  readonly was: string
  readonly is: string
}

/** It covers the differences that match all of its expressions. */
export interface Allowance extends Partial<Record<keyof Difference, RegExp>> {
  /** The start of the step's bold text. */
  readonly step: string
}

const NIGHT = /\d\d[:.h]\d\d-\d\d:\d\d/

export const ALLOWED: readonly Allowance[] = [
  {
    step: 'Four functions are gone',
    subject: /(toICal|Interval.toSql|recurrenceFromRecord|\.recurrence)With$/,
  },
  {
    step: '`of` and `fromDayOfYear` need',
    subject: /^LocalDate(Time)?\.(of|fromDayOfYear)$/,
    is: /argument: '(year|month|day)'/,
  },
  { step: '`now` of a local type', subject: /^Local\w+\.now$/, is: /argument: 'zone'/ },
  { step: '`weekWith` needs both keys', subject: /weekWith$/, is: /^threw.*value: '?undefined/ },
  {
    step: '`PartialDateTime.isBefore`',
    subject: /^Partial\w+\.is(Before|After)$/,
    was: /^Left/,
    is: /^threw/,
  },
  { step: '`Interval.lengthIn` counts', subject: /lengthIn$/, is: /^Infinity$/ },
  { step: '`Interval.lengthIn` counts', subject: /lengthIn$/, input: /"(days|weeks)".*"zone":"/ },
  { step: '`Interval.toSql` and', subject: /Interval.toSql$/, input: /999999,"month/ },
  { step: '`Recurrence.of` needs `skip`', subject: /^Recurrence\.of$/, is: /argument: 'skip'/ },
  {
    step: '`fromListWith({ calendar })`',
    subject: /fromListWith$/,
    input: /^(?!.*PH).*calendar/,
    is: /^Left/,
  },
  {
    step: '`parseLoose` refuses `22:00-06:00`',
    subject: /Loose$/,
    input: NIGHT,
    is: /position: 0/,
  },
  { step: '`parseLoose` refuses `22:00-06:00`', subject: /inferOrder$/, input: NIGHT },
  { step: '`Period.parseLoose` refuses', subject: /toCompact$/, is: /y.*min/ },
  { step: '`parseLoose` reads more', subject: /Loose$/, input: /"(\d{4}|\d+h\d\d)"/, was: /^Left/ },
  {
    step: '`Duration.toIso` writes hours',
    subject: /^Duration\.(toIso|Show)$|DurationFromISOString/,
    was: /P\d+D/,
  },
  { step: '`DateTime.toSql` writes UTC', subject: /toSql(With)?$|DateTimeFromSQL$/, is: /\+00:00/ },
  { step: '`toSpreadsheet` cuts', subject: /toSpreadsheet$/, input: /"nanoseconds?":-?[1-9]/ },
  { step: '`toICal` moves the start', subject: /toICal$/, is: /^'DTSTART/ },
  {
    step: '`BusinessHours.toList` writes',
    subject: /^BusinessHours\.(toList|Show)$|HoursFromList$/,
    is: /^(\{ show: )?'/,
  },
  {
    step: '`report` and `toStandardSchema`',
    subject: /report$/,
    is: /got (an? \w+|null|undefined)'/,
  },
  {
    step: '`recurrenceFromICal` writes `UNTIL`',
    subject: /recurrenceFromICal$/,
    was: /UNTIL=\w+Z/,
  },
  {
    step: '`DateTimeFromEpochSeconds` and',
    subject: /From(EpochSeconds|UnixTime)$/,
    was: /^'?-?\d{11}/,
  },
  {
    step: 'The ISO codecs of a date and time',
    subject: /^codecs\./,
    input: /"[^"T]*\d{4}-?(W\d\d-?\d|\d\d-?\d\d|\d{3})[\]"/,)]/,
    is: /^Left.*ParseError|issues/,
  },
  {
    step: 'The ISO codecs of a date and time',
    subject: /toJsonSchema$/,
    input: /DateTimeFromISOString/,
  },
  { step: 'The arbitraries give rules', subject: /arbitrary\.(businessHours|recurrence)$/ },
]

const KEYS = ['subject', 'input', 'was', 'is'] as const

export const allowanceFor = (difference: Difference): Allowance | undefined =>
  ALLOWED.find((allowance) => KEYS.every((key) => allowance[key]?.test(difference[key]) ?? true))
