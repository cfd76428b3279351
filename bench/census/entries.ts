// Every function of the six most used namespaces, with the columns of input that it is called on.

/** The most that each kind may cost, in floors. */
export const BOUNDS = { plain: 4, zone: 5, text: 6, unbounded: Infinity }

/** The columns for each call, of which there are one or two. `self` is a value of the namespace. */
export type Entry = readonly [kind: keyof typeof BOUNDS, first: string[], second?: string[]]

type Entries = Record<string, Entry>

const each = (names: string, ...entry: Entry): Entries =>
  Object.fromEntries(names.split(' ').map((name) => [name, entry]))

const ofValue = (names: string, kind: Entry[0] = 'plain'): Entries => each(names, kind, ['self'])
const withArgument = (names: string, kind: Entry[0], ...columns: string[]): Entries =>
  each(names, kind, columns, ['self'])

/** A reader takes what the writer of the same format wrote. */
const formats = (...names: string[]): Entries =>
  Object.assign(
    {},
    ...names.map((name) => ({
      [`to${name}`]: ['text', ['self']],
      [`from${name}`]: ['text', [`to${name}`]],
    })),
  ) as Entries

const ANY: Entries = {
  ...ofValue('is'),
  ...withArgument('equals', 'plain', 'other'),
  ...formats('Iso'),
  literal: ['text', ['toIso']],
  parseLoose: ['unbounded', [], ['toIso']],
  fromTemporal: ['unbounded', ['temporal']],
  ...withArgument('toLocaleString', 'unbounded', 'locale'),
  ...withArgument('plus minus', 'plain', 'amount'),
}

const ORDERED: Entries = {
  ...withArgument('compare', 'plain', 'other'),
  ...withArgument('clamp', 'plain', 'other', 'third'),
}

const POINT: Entries = {
  ...ANY,
  ...ORDERED,
  ...withArgument('isBefore isAfter isBeforeOrEqual isAfterOrEqual', 'plain', 'other'),
  ...withArgument('round startOf endOf', 'plain', 'unit'),
  ...withArgument('with', 'plain', 'change'),
  ...formats('Rfc3339', 'Rfc2822', 'Sql'),
  ...withArgument('format', 'unbounded', 'pattern'),
  parse: ['unbounded', ['pattern'], ['formatted']],
  ...each('earliest latest', 'plain', ['list']),
  now: ['zone', ['nowOptions'], []],
  fromDate: ['zone', ['zone'], ['native']],
}

const LOCAL: Entries = {
  ...POINT,
  of: ['plain', ['fields']],
  ...withArgument('toDate', 'zone', 'zone'),
}

const SERIALS: Entries = {
  ...withArgument('toSpreadsheet', 'plain'),
  fromSpreadsheet: ['plain', [], ['serial']],
}

const DATED: Entries = {
  ...ofValue(
    'dayOfWeek dayOfYear daysInMonth daysInYear inLeapYear quarter toEpochDay week weekYear',
  ),
  ...withArgument('weekWith', 'plain', 'weekOptions'),
  ...withArgument('toRelativeString', 'unbounded', 'other', 'locale'),
  ...withArgument('until', 'plain', 'other'),
  ...withArgument('unitsUntil', 'plain', 'units', 'other'),
}

const TIMED: Entries = {
  ...ofValue(
    'microsecond millisecond toMicroOfDay toMilliOfDay toMinuteOfDay toNanoOfDay toSecondOfDay',
  ),
  ...withArgument('toIsoWith toRfc3339With toSqlWith', 'text', 'fractionOptions'),
  ...withArgument('diff', 'plain', 'other'),
}

const AMOUNT: Entries = {
  ...ANY,
  ...formats('Sql'),
  of: ['plain', ['amount']],
  ...ofValue('isZero negate'),
  ...ofValue('toCompact', 'unbounded'),
  parseLoose: ['unbounded', [], ['toCompact']],
  ...withArgument('times', 'plain', 'weekday'),
}

export const CENSUS: Record<string, Entries> = {
  LocalDate: {
    ...LOCAL,
    ...DATED,
    ...SERIALS,
    fromDayOfYear: ['plain', ['ordinalFields']],
    fromWeekDate: ['plain', ['weekFields']],
    fromEpochDay: ['plain', ['toEpochDay']],
    ...formats('IsoMonth', 'IsoWeek'),
    weekStartOf: ['unbounded', ['locale']],
    inferOrder: ['unbounded', [], ['column']],
    ...withArgument('nthWeekdayOfMonth', 'plain', 'nth', 'weekday'),
    ...withArgument('nextDayOfWeek previousDayOfWeek', 'plain', 'weekday'),
    ...withArgument('atTime', 'plain', 'LocalTime'),
    ...withArgument('daysUntil', 'plain', 'other'),
    ...withArgument('atStartOfDay toInterval', 'zone', 'zone'),
    ...withArgument('atTimeIn', 'zone', 'zone', 'LocalTime'),
  },
  LocalTime: {
    ...LOCAL,
    ...SERIALS,
    ...TIMED,
    ...Object.fromEntries(
      ['Minute', 'Second', 'Milli', 'Micro', 'Nano'].map((unit): [string, Entry] => [
        `from${unit}OfDay`,
        ['plain', [`to${unit}OfDay`]],
      ]),
    ),
    ...withArgument('shift', 'plain', 'Duration'),
    ...withArgument('atDate', 'plain', 'LocalDate'),
    ...withArgument('distance', 'plain', 'other'),
    ...withArgument('applyTo', 'zone', 'native', 'zone'),
    ...withArgument('toClock', 'text'),
    fromClock: ['text', [], ['toIso']],
  },
  LocalDateTime: {
    ...LOCAL,
    ...DATED,
    ...TIMED,
    ...SERIALS,
    ...ofValue('date time'),
    ...withArgument('atZone', 'zone', 'zone'),
    ...withArgument('atOffset', 'plain', 'Offset'),
  },
  DateTime: {
    ...POINT,
    ...DATED,
    ...TIMED,
    ...formats('Http', 'UnixTime'),
    fromUnixTime: ['text', ['zone'], ['toUnixTime']],
    literal: ['text', ['toRfc3339']],
    fromIsoWith: ['text', ['mismatchOptions'], ['toIso']],
    ...ofValue(
      'date time local offset toDate toEpochMilliseconds toEpochSeconds toEpochNanoseconds',
    ),
    ...ofValue('is isZoned zone', 'zone'),
    ...ofValue('nextTransition previousTransition', 'unbounded'),
    ...withArgument('plus minus', 'zone', 'amount'),
    ...withArgument('round startOf endOf', 'zone', 'unit'),
    ...withArgument('with', 'zone', 'change'),
    ...withArgument('until', 'zone', 'other'),
    ...withArgument('unitsUntil', 'zone', 'units', 'other'),
    ...withArgument('inZone dateIn', 'zone', 'zone'),
    ...Object.fromEntries(
      ['Seconds', 'Milliseconds', 'Nanoseconds'].map((unit): [string, Entry] => [
        `fromEpoch${unit}`,
        ['zone', ['zone'], [`toEpoch${unit}`]],
      ]),
    ),
  },
  Duration: {
    ...AMOUNT,
    ...SERIALS,
    ...ORDERED,
    ...formats('Clock'),
    ...ofValue('abs isNegative parts toNanoseconds toPeriod'),
    ...withArgument(
      'isShorterThan isLongerThan isShorterOrEqual isLongerOrEqual',
      'plain',
      'other',
    ),
    ...withArgument('round truncate total', 'plain', 'units'),
    ...withArgument('divide', 'plain', 'weekday'),
    ...each('sum shortest longest', 'plain', ['list']),
    ...withArgument('partsWith', 'plain', 'partsOptions'),
  },
  Period: {
    ...AMOUNT,
    ...ofValue('datePart timePart normalize isDateStep'),
    toDuration: ['plain', ['exact']],
    ...withArgument('with', 'plain', 'change'),
    ...withArgument('total', 'plain', 'units', 'LocalDate'),
    ...withArgument('round', 'unbounded', 'units', 'fromOptions'),
  },
}
