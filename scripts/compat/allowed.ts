// The one list of what may differ from a release, each with its reason.

export interface Difference {
  readonly subject: string
  readonly input: string
  readonly was: string
  readonly is: string
}

/** It covers the differences that match all of its expressions. */
export interface Allowance extends Partial<Record<keyof Difference, RegExp>> {
  readonly reason: string
  /** The releases that it holds for. Default all. */
  readonly releases?: readonly string[]
}

const BEFORE_1_0 = ['558953e', 'db0bc6b']

export const ALLOWED: readonly Allowance[] = [
  { reason: 'Input that was refused may be read.', was: /^refused$/ },
  {
    reason: 'A week beside the year of the calendar was wrong around New Year.',
    subject: /format$|FromPattern$/,
    input: /(yyyy-'W'ww|Y-W).*"month":(1,"day":[123]|12,"day":(29|30|31))\b/,
    is: /^refused$/,
  },
  {
    reason: 'The sign in front of a time was dropped.',
    subject: /Loose$/,
    input: /["T ,]-\d+([:h]\d*)*(\.\d+)?"/,
    was: /'LocalTime'|'LocalDateTime'|'DateTime'/,
    is: /^refused$/,
  },
  {
    reason: 'The range or the counter at the end of a file name was read as an offset.',
    subject: /^(DateTime.parseLoose|codecs.dateTimeFromLoose)$/,
    input: /"(\d{8}|\d{4}-\d\d-\d\d)_[\d:.]+ ?-(\d\d|11:00|04:56:02)"/,
    is: /^refused$/,
  },
  {
    reason: 'After AM or PM, this is as likely the end of a range as an offset.',
    releases: BEFORE_1_0,
    subject: /Loose$/,
    input: /pm-11:00"/,
    is: /^refused$/,
  },
  {
    reason: 'A cell that was refused is read, and so counts.',
    releases: ['12f327a'],
    subject: /inferOrder$/,
    input: /\d-(05|04:56:02|03:30)|- 14\.07/,
  },
  {
    reason: 'A time and an offset were read as a date.',
    releases: ['558953e'],
    subject: /Loose$/,
    input: /"14\.\d\d ?-\d\d"/,
    is: /^refused$/,
  },
  {
    reason: 'One minus sign covers a whole amount, as `Intl.DurationFormat` has it.',
    releases: ['558953e'],
    subject: /^(Duration|Period).toLocaleString$/,
    was: /^'-/,
    is: /^'-/,
  },
  {
    reason: 'A calendar held functions that its type did not show. It is now a record.',
    releases: ['558953e'],
    subject: /^BusinessDays.of$/,
    was: /numberOf/,
    is: /weekend/,
  },
  {
    reason:
      'Its type had no fields, and only `of` could make one, so no program can hold the old kind.',
    releases: ['558953e'],
    subject: /BusinessDays/,
    was: /^compiled$/,
    is: /weekend, holidays/,
  },
  {
    reason:
      'A yearly rule with days of the month and weekdays looked only at the month of its start.',
    subject: /^Recurrence\./,
    input: /"frequency":"yearly"(?![^}]*"by(Month|Week|DayOfYear)")[^}]*"byDay":[^}]*"byDayOfWeek"/,
  },
  {
    reason: 'With words and no unit below days, days are those of the calendar.',
    subject: /toRelativeString$/,
    input: /"numeric":"auto"/,
    was: /day/,
    is: /day|tomorrow/,
  },
  {
    reason: 'The seconds of an offset were written twice.',
    releases: BEFORE_1_0,
    subject: /^Interval.toLocaleString$/,
    was: /GMT.\d\d(:\d\d){3}/,
  },
  {
    reason:
      'Version 1.0 answers in the zone of the value. docs/compatibility.md has the upgrade step.',
    releases: BEFORE_1_0,
    subject: /^(DateTime.clamp|Interval.(intersection|merge|subtract|gaps))$/,
    was: /'DateTime'/,
    is: /'DateTime'/,
  },
  {
    reason: 'Version 1.0 changed the JSON Schemas. docs/compatibility.md has the upgrade step.',
    releases: BEFORE_1_0,
    subject: /^codecs.toJsonSchema$/,
    is: /type/,
  },
  {
    reason:
      'Version 1.0 added options here. They take the index of `map`, which the calls and the typed uses check.',
    releases: BEFORE_1_0,
    subject:
      /^(Interval.from(Iso|Sql)|Recurrence.fromICal|codecs.(interval|intervalFromSQL|intervalFromEnds|recurrenceFromICal))$/,
    input: /^its signature$/,
    is: /^1 signatures/,
  },
  {
    reason:
      'Its two overloads broke `pipe`. One signature takes the same calls, which the typed uses check.',
    releases: ['12f327a'],
    subject: /^codecs.intervalFromEnds$/,
    input: /^its signature$/,
  },
  {
    reason: 'It generated `skip`, which programs for earlier releases do not expect.',
    releases: ['12f327a'],
    subject: /^testing.arbitrary.recurrence$/,
    was: /'skip'/,
  },
  {
    reason:
      'The compiler cannot compare two copies of a conditional type. The tests of the types cover literals.',
    subject: /\.literal$/,
    input: /^as<typeof/,
  },
]

export const allowanceFor = (release: string, difference: Difference): Allowance | undefined =>
  ALLOWED.find(
    (allowance) =>
      (allowance.releases?.includes(release) ?? true) &&
      (['subject', 'input', 'was', 'is'] as const).every(
        (key) => allowance[key]?.test(difference[key]) ?? true,
      ),
  )
