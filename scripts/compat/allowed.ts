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
  /** The check fails if one of them has no such difference. */
  readonly releases: readonly string[]
  /** What must be equal in the two outcomes. */
  readonly samePart?: (outcome: string) => string
}

const BEFORE_1_0 = ['558953e', 'db0bc6b']
const BEFORE_1_1 = [...BEFORE_1_0, '12f327a']
const BEFORE_1_2 = [...BEFORE_1_1, 'e41e240']

/** An error of one of these tags, from a function or from a codec. */
const left = (tags: string): RegExp => new RegExp(`^Left \\{ _tag: '(${tags})'`)

const ANSWER = /^(?!Left|threw|not of its type)/

const READERS_OF_TEXT =
  /\.(parse\w*|setText|inferOrder|from(Iso\w*|Sql|Rfc\d+|Http|Clock|List|ICal|RRule|Temporal))$|^codecs\.\w+From(ISO|SQL|RFC|HTTP|Loose|Pattern|ICal|List|Clock)|^codecs\.interval/

export const ALLOWED: readonly Allowance[] = [
  {
    reason: 'A reader of text may read what it refused.',
    releases: BEFORE_1_2,
    subject: READERS_OF_TEXT,
    was: left('ParseError'),
    is: ANSWER,
  },
  {
    reason: 'Text or a pattern that is still refused may be refused for a fault at another place.',
    releases: BEFORE_1_2,
    was: /^(Left|threw Error) \{ _tag: '(Parse|Format)Error'/,
    samePart: (outcome) => outcome.replace(/position: \d+/g, ''),
  },
  {
    reason:
      'A factor or a divisor may have a fraction. docs/compatibility.md has the upgrade step.',
    releases: BEFORE_1_2,
    subject: /^Duration.(times|divide)$/,
    was: /^Left \{ _tag: 'OutOfRange', field: '(factor|divisor)', value: 0.5,/,
    is: /'Duration'|'ArithmeticError'/,
  },
  {
    reason: 'A column with named months has the order in which each of its cells is read.',
    releases: ['12f327a', 'e41e240'],
    subject: /inferOrder$/,
    input: /05-MAR-24/,
    was: /argument: 'texts'/,
    is: /^'dmy'$/,
  },
  {
    reason: 'A missing zone means none. It was refused, or printed as `[undefined]`.',
    releases: BEFORE_1_2,
    input: /^with nulls dropped: /,
    is: /^as for the plain record/,
  },
  {
    reason: 'A record may be an instance of a class, or have keys of its holder.',
    releases: BEFORE_1_2,
    input: /^(in a class instance|with an added key): /,
    was: /^(Left|threw)/,
    is: /^as for the plain record/,
  },
  {
    reason: 'With the first record accepted, the call is refused for its other fault.',
    releases: ['12f327a', 'e41e240'],
    subject: /^BusinessHours.(of|plus)$/,
    input: /^(in a class instance|with an added key): /,
    was: /argument: '(record|rowId|hours)'/,
    is: /argument: '(amount|holidays|rowId)'/,
  },
  {
    reason:
      'The error names the argument that has the unknown key. docs/compatibility.md has the upgrade step.',
    releases: ['db0bc6b', '12f327a'],
    subject: /^Recurrence.(of|fromRRule)$/,
    was: /argument: 'rowId'/,
    is: /argument: 'start'/,
  },
  {
    reason: 'A stored start with no `zone` is still refused, and now named itself.',
    releases: ['db0bc6b', '12f327a'],
    subject: /^codecs.recurrenceFromRecord$/,
    input: /^with nulls dropped: /,
    was: /argument: 'zone'/,
    is: /argument: 'start'/,
  },
  {
    reason: 'An interval that is not merged keeps the keys of its holder.',
    releases: ['558953e', 'e41e240'],
    subject: /^Interval.merge$/,
    was: /^as for the plain record$/,
    is: /^as for the plain record, with the key$/,
  },
  {
    reason: 'A window holds copies of its ends. docs/compatibility.md has the upgrade step.',
    releases: BEFORE_1_1,
    subject: /^TimeWindow.of$/,
    was: /^as for the plain record, with the key$/,
    is: /^as for the plain record$/,
  },
  {
    reason: 'A calendar is plain data, and so goes through JSON.',
    releases: ['558953e'],
    subject: /^BusinessDays/,
    input: /^after JSON: /,
    is: /^as for the plain record$/,
  },
  {
    reason: 'Of several fields that are out of range, another is named.',
    releases: ['558953e'],
    subject: /\.(of|with)$/,
    was: left('OutOfRange'),
    is: /^Left .*(field: '(hour|minute|millisecond)'|argument: 'microsecond')/,
    input: /"(milli|nano)second":-?\d/,
  },
  {
    reason:
      'Options that `Intl` refuses are named otherwise. docs/compatibility.md has the upgrade step.',
    releases: ['558953e'],
    subject: /\.toLocaleString$/,
    was: /argument: '(calendar|numberingSystem)'/,
    is: left('InvalidArgument'),
  },
  {
    reason: 'Two fields that count the same hours each carried into the day.',
    releases: ['558953e'],
    subject: /^PartialDateTime.(plus|minus)$/,
    input: /"(halfday|clockHour)":\d+,.*"\w+OfDay"/,
    is: /PartialDateTime/,
  },
  {
    reason: 'The text of a pattern with brackets reads back, so the codec takes the value.',
    releases: ['558953e'],
    subject: /^codecs.dateTimeFromPattern$/,
    was: /^not of its type$/,
    is: /\[.*\]/,
  },
  {
    reason:
      'A serial out of range is reported as given. docs/compatibility.md has the upgrade step.',
    releases: ['db0bc6b'],
    subject: /\.fromSpreadsheet$/,
    was: /^Left .*'serial'/,
    is: /^Left \{ _tag: 'OutOfRange', field: 'serial'/,
  },
  {
    reason: 'It reads with `fromIso`. The compiler refuses the text that the two differ on.',
    releases: ['db0bc6b'],
    subject: /^DateTime.literal$/,
    was: /^threw Error \{ _tag: 'ParseError'/,
  },
  {
    reason: 'An open end stays open in a zone.',
    releases: ['db0bc6b'],
    subject: /^Interval.atZone$/,
    input: /"year":-?999999/,
    was: left('ArithmeticError'),
    is: ANSWER,
  },
  {
    reason: 'An open end has an error of its own. docs/compatibility.md has the upgrade step.',
    releases: ['db0bc6b'],
    subject: /^Interval.toLocaleString$/,
    input: /"year":-?999999/,
    was: left('ArithmeticError'),
    is: /argument: 'interval'/,
  },
  {
    reason: 'Version 1.0 refused patterns that earlier releases had written text with.',
    releases: ['12f327a'],
    subject: /\.(format|parse)$|FromPattern$/,
    was: left('FormatError'),
    is: /^(?!threw|Left (?!\{ _tag: 'ParseError'))/,
  },
  {
    reason: 'Of a fraction out of range and a key that is undefined, the other is named.',
    releases: ['12f327a'],
    subject: /^LocalTime.of$/,
    was: /field: 'millisecond'/,
    is: /argument: 'microsecond'/,
  },
  {
    reason:
      'A step whose months and time are positive in all is taken, though a count is negative.',
    releases: ['12f327a'],
    subject: /^Interval.(split|stepContaining)$/,
    input: /"(years|months|hours|minutes|seconds)":-/,
    was: /argument: 'amount'/,
    is: /^\[|ArithmeticError/,
  },
  {
    reason: 'Hours may have no windows in their week.',
    releases: ['12f327a'],
    subject: /^BusinessHours.of$/,
    input: /"week":\{/,
    was: /argument: 'week'/,
    is: /'BusinessHours'|argument: 'exceptions'/,
  },
  {
    reason: 'The codec writes a `gap` or a start that its options would change.',
    releases: ['12f327a'],
    subject: /^codecs.recurrenceFromICal$/,
    was: /^not of its type$/,
    is: /X-CIVIL-(GAP=LATER|START=PLAIN)/,
  },
  {
    reason: 'The items of an object may be plain values.',
    releases: ['db0bc6b', '12f327a'],
    subject: /^Result.all$/,
    was: /argument: 'results'/,
    is: ANSWER,
  },
  {
    reason: 'A week beside the year of the calendar was wrong around New Year.',
    releases: BEFORE_1_0,
    subject: /format$|FromPattern$/,
    input: /(yyyy-'W'ww|Y-W).*"month":(1,"day":[123]|12,"day":(29|30|31))\b/,
    is: /^(Left|threw Error) \{ _tag: 'FormatError'/,
  },
  {
    reason: 'The sign in front of a time was dropped.',
    releases: BEFORE_1_1,
    subject: /Loose$/,
    input: /["T ,]-\d+([:h]\d*)*(\.\d+)?"/,
    was: /'LocalTime'|'LocalDateTime'|'DateTime'/,
    is: left('ParseError'),
  },
  {
    reason: 'The range or the counter at the end of a file name was read as an offset.',
    releases: ['12f327a'],
    subject: /^(DateTime.parseLoose|codecs.dateTimeFromLoose)$/,
    input: /"(\d{8}|\d{4}-\d\d-\d\d)_[\d:.]+ ?-(\d\d|11:00|04:56:02)"/,
    is: left('ParseError'),
  },
  {
    reason: 'After AM or PM, this is as likely the end of a range as an offset.',
    releases: ['db0bc6b'],
    subject: /Loose$/,
    input: /pm-11:00"/,
    is: left('ParseError'),
  },
  {
    reason: 'A cell that was refused is read, and so counts.',
    releases: ['12f327a'],
    subject: /inferOrder$/,
    input: /(\d|pm)-(05|04:56:02|03:30|11:00)|- 14\.07/,
  },
  {
    reason: 'A time and an offset were read as a date.',
    releases: ['558953e'],
    subject: /Loose$/,
    input: /"14\.\d\d ?-\d\d"/,
    is: left('ParseError'),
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
    reason: 'With words and no unit below days, days are those of the calendar.',
    releases: ['db0bc6b'],
    subject: /toRelativeString$/,
    input: /"numeric":"auto"/,
    was: /day/,
    is: /day|tomorrow/,
  },
  {
    reason: 'The seconds of an offset were written twice.',
    releases: ['db0bc6b'],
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
    releases: ['db0bc6b'],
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
    releases: BEFORE_1_2,
    subject: /\.literal$/,
    input: /^as<typeof/,
  },
]

export const allowanceFor = (release: string, difference: Difference): Allowance | undefined =>
  ALLOWED.find(
    (allowance) =>
      allowance.releases.includes(release) &&
      allowance.samePart?.(difference.was) === allowance.samePart?.(difference.is) &&
      (['subject', 'input', 'was', 'is'] as const).every(
        (key) => allowance[key]?.test(difference[key]) ?? true,
      ),
  )
