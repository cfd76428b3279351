import { MAX_EPOCH_SECONDS } from '../../data/records/date-time.js'
import type { JsonSchema, RecordName } from './names.js'
import type { Dialect } from './targets.js'

// Each pattern takes all that its codec reads, and some more. None looks around, so RE2 compiles them.

const YEAR = '([+-]\\d{6}|\\d{4})'
const MONTH = '(0[1-9]|1[0-2])'
const DAY = '(0[1-9]|[12]\\d|3[01])'
const TAGS = '(\\[[^\\]]*\\])*'

/** The record that a codec decodes to, and the schema of what it reads. */
interface TextForm {
  /** `undefined` where the decoded value, as JSON, is such text again. */
  readonly record: RecordName | undefined
  readonly schemaIn: (dialect: Dialect) => JsonSchema
}

const text = (record: TextForm['record'], pattern: string, example?: string): TextForm => ({
  record,
  schemaIn: (dialect) =>
    dialect.annotated({
      type: 'string',
      pattern: `^(${pattern})$`,
      ...(example && { examples: [example] }),
    }),
})

/** Each caller gets its own copy, which it may change. */
const fixed = (record: TextForm['record'], schema: JsonSchema): TextForm => ({
  record,
  schemaIn: () => JSON.parse(JSON.stringify(schema)) as JsonSchema,
})

const integers = (max: number): JsonSchema => ({ type: 'integer', minimum: -max, maximum: max })

const ANY_TEXT: JsonSchema = { type: 'string', minLength: 1 }

const describeForms = () => {
  const date = `${YEAR}-?(${MONTH}-?${DAY}|\\d{3}|W\\d\\d-?\\d)`
  const time = '([01]\\d|2[0-4])(:?[0-5]\\d(:?[0-6]\\d([.,]\\d+)?)?)?'
  const fullTime = '([01]\\d|2[0-3]):[0-5]\\d:[0-6]\\d(\\.\\d+)?'
  const offset = '([Zz]|[+-]([01]\\d|2[0-3])(:?[0-5]\\d){0,2})'
  const count = '[+-]?\\d+([.,]\\d+)?'
  const amount = (letters: string): string =>
    `[+-]?[Pp]((${count}[${letters}])+|(${count}[${letters}])*[Tt](${count}[HMShms])+)`
  const stopwatch = '[+-]?\\d+:\\d\\d?(:\\d\\d?([.,]\\d+)?)?'
  const mailDate = '\\s*([A-Za-z]+,\\s*)?\\d\\d?\\s+[A-Za-z]+\\s+-?\\d{2,6}'
  const mailTime = '\\d\\d:\\d\\d(:\\d\\d)?'
  const sqlDate = `-?\\d{4,7}-${MONTH}-${DAY}`
  const sqlTime = '([01]\\d|2[0-3]):[0-5]\\d(:[0-6]\\d(\\.\\d+)?)?'
  const sqlAmount = `${amount('YMWDymwd')}|([+-]?\\d+ (year|mon|day)s? ?)+(${stopwatch})?|${stopwatch}`
  return {
    LocalDateFromISOString: text('LocalDate', date + TAGS, '2024-02-29'),
    LocalTimeFromISOString: text('LocalTime', `[Tt]?${time}${TAGS}`, '17:30:00'),
    LocalDateTimeFromISOString: text(
      'LocalDateTime',
      `${date}[Tt ]${time}${TAGS}`,
      '2024-02-29T17:30:00',
    ),
    DateTimeFromISOString: text(
      'DateTime',
      `${date}[Tt ]${time}(${offset}|\\[[^\\]]*\\])${TAGS}`,
      '2024-02-29T17:30:00+01:00[Europe/Paris]',
    ),
    DateTimeFromISOStringInZone: text(
      'DateTime',
      `${date}[Tt ]${time}${offset}?${TAGS}`,
      '2024-02-29T17:30:00+01:00[Europe/Paris]',
    ),
    ZonedDateTimeFromISOString: text(
      'DateTime',
      `${date}[Tt ]${time}${offset}?\\[!?[A-Za-z][\\w+/-]*\\]${TAGS}`,
      '2024-02-29T17:30:00+01:00[Europe/Paris]',
    ),
    DateStepFromISOString: text('Period', amount('YMWDymwd'), 'P1M'),
    LocaleFromString: text(undefined, '[A-Za-z]{2,8}(-[A-Za-z\\d]{1,8})*', 'en-GB'),
    DurationFromISOString: text('Duration', amount('YMWDymwd'), 'PT1H30M'),
    PeriodFromISOString: text('Period', amount('YMWDymwd'), 'P1Y6M'),
    OffsetFromISOString: text('Offset', offset, '+01:00'),
    TimeZoneFromString: text('TimeZone', '[A-Za-z][\\w+/-]*', 'Europe/Paris'),
    TimeWindowFromISOString: text(
      'TimeWindow',
      `[Tt]?${time}[/-][Tt]?${time}`,
      '09:00:00/17:30:00',
    ),
    PartialDateTimeFromISOString: text('PartialDateTime', `[\\dTtW:.,+-]+${TAGS}`, '2024-02'),
    YearMonthFromISOString: text('PartialDateTime', `${YEAR}-?${MONTH}${TAGS}`, '2024-02'),
    MonthDayFromISOString: text('PartialDateTime', `(--)?${MONTH}-?${DAY}${TAGS}`, '--02-29'),
    BusinessDaysFromList: text('BusinessDays', '[1-7,]*;[\\dW,+-]*(;[\\w +-]+)*', '6,7;2024-12-25'),
    BusinessHoursFromList: text(
      'BusinessHours',
      '[^[]+(\\[[^\\]]+\\]\\s*){1,2}',
      'Mo-Fr 09:00-17:30 [Europe/Paris]',
    ),
    RecurrenceFromICal: text(
      'Recurrence',
      '[\\s\\S]+[:=][\\s\\S]+',
      'DTSTART;TZID=Europe/Paris:20240229T173000\r\nRRULE:FREQ=WEEKLY',
    ),
    LocalTimeFromRFC3339: text('LocalTime', fullTime, '17:30:00'),
    LocalDateTimeFromRFC3339: text(
      'LocalDateTime',
      `\\d{4}-${MONTH}-${DAY}[Tt]${fullTime}`,
      '2024-02-29T17:30:00',
    ),
    LocalDateFromRFC2822: text('LocalDate', mailDate, 'Thu, 29 Feb 2024'),
    LocalTimeFromRFC2822: text('LocalTime', mailTime, '17:30:00'),
    LocalDateTimeFromRFC2822: text(
      'LocalDateTime',
      `${mailDate}\\s+${mailTime}`,
      'Thu, 29 Feb 2024 17:30:00',
    ),
    DateTimeFromRFC2822: text(
      'DateTime',
      `${mailDate}\\s+${mailTime}\\s+([+-]\\d{4}|[A-Za-z]+)\\s*(\\([\\s\\S]*)?`,
      'Thu, 29 Feb 2024 17:30:00 +0100',
    ),
    DateTimeFromHTTP: text(
      'DateTime',
      '[A-Za-z]+(, \\d\\d[ -][A-Za-z]+[ -]\\d{2,4} [\\d:]{8} GMT| [A-Za-z]+ [ \\d]\\d [\\d:]{8} \\d{4})',
      'Thu, 29 Feb 2024 16:30:00 GMT',
    ),
    LocalDateFromSQL: text('LocalDate', `${sqlDate}( BC)?`, '2024-02-29'),
    LocalTimeFromSQL: text('LocalTime', sqlTime, '17:30:00'),
    LocalDateTimeFromSQL: text(
      'LocalDateTime',
      `${sqlDate}[T ]${sqlTime}( BC)?`,
      '2024-02-29 17:30:00',
    ),
    DateTimeFromSQL: text(
      'DateTime',
      `${sqlDate}[T ]${sqlTime}( UTC| ?${offset})( BC)?`,
      '2024-02-29 16:30:00+00:00',
    ),
    PeriodFromSQL: text('Period', sqlAmount, 'P1Y6M'),
    DurationFromSQL: text('Duration', sqlAmount, '01:30:00'),

    // The ends may be in any codec's text, so these have no example.
    IntervalFromISOString: text('Interval', '[\\s\\S]+/[\\s\\S]+'),
    IntervalFromISOStringOpen: text('Interval', '[^/]*/[\\s\\S]*'),
    IntervalFromSQL: text('Interval', '[\\[(]([^,]+,[\\s\\S]*|,[\\s\\S]+)[\\])]'),
    IntervalFromSQLOpen: text('Interval', '[\\[(][^,]*,[\\s\\S]*[\\])]'),

    LocalDateFromRFC3339: fixed('LocalDate', { type: 'string', format: 'date' }),
    DateTimeFromRFC3339: fixed('DateTime', { type: 'string', format: 'date-time' }),
    DateFromRFC3339: fixed(undefined, { type: 'string', format: 'date-time' }),
    // JSON has no `Date`, so this is the text that `JSON.stringify` writes for one.
    DateTimeFromDate: text('DateTime', `${YEAR}-${MONTH}-${DAY}T${fullTime}Z`),
    LocalDateFromDate: text('LocalDate', `${YEAR}-${MONTH}-${DAY}T00:00:00(\\.0+)?Z`),
    DateTimeFromEpochSeconds: fixed('DateTime', integers(MAX_EPOCH_SECONDS)),
    DateTimeFromEpochMilliseconds: fixed('DateTime', integers(MAX_EPOCH_SECONDS * 1000)),
    // Text comes first: a number that is coerced to text loses no digit.
    DateTimeFromUnixTime: fixed('DateTime', {
      anyOf: [
        { type: 'string', pattern: '^[+-]?\\d+(\\.\\d+)?([Ee][+-]?\\d+)?$' },
        { ...integers(MAX_EPOCH_SECONDS), type: 'number' },
      ],
    }),

    LocalDateFromPattern: fixed('LocalDate', ANY_TEXT),
    LocalTimeFromPattern: fixed('LocalTime', ANY_TEXT),
    LocalDateTimeFromPattern: fixed('LocalDateTime', ANY_TEXT),
    DateTimeFromPattern: fixed('DateTime', ANY_TEXT),
    PartialDateTimeFromPattern: fixed('PartialDateTime', ANY_TEXT),
    LocalDateFromLoose: fixed('LocalDate', ANY_TEXT),
    LocalTimeFromLoose: fixed('LocalTime', ANY_TEXT),
    LocalDateTimeFromLoose: fixed('LocalDateTime', ANY_TEXT),
    DateTimeFromLoose: fixed('DateTime', ANY_TEXT),
  }
}

export const TEXT_FORMS = /* @__PURE__ */ describeForms()

/** A codec of text or numbers must have one of these names, and so has a schema. */
export type TextFormName = keyof typeof TEXT_FORMS
