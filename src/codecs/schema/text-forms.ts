import { MAX_EPOCH_SECONDS } from '../../data/records/date-time.js'
import type { JsonSchema } from '../shared/description.js'
import type { Dialect } from './targets.js'

// Each pattern takes all that its codec reads, and some more. None looks around, so RE2 compiles them.

const YEAR = '([+-]\\d{6}|\\d{4})'
const MONTH = '(0[1-9]|1[0-2])'
const DAY = '(0[1-9]|[12]\\d|3[01])'
const TAGS = '(\\[[^\\]]*\\])*'

/** For each form, its pattern and the kind of text that the codec writes. */
const forms = (): Readonly<Record<string, readonly [pattern: string, example: string]>> => {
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
  const sqlAmount = `${amount('YMWDymwd')}|([+-]?\\d+ (year|mon|day)s? ?)+(${stopwatch})?|${stopwatch}`
  return {
    LocalDateFromISOString: [date + TAGS, '2024-02-29'],
    LocalTimeFromISOString: [`[Tt]?${time}${TAGS}`, '17:30:00'],
    LocalDateTimeFromISOString: [`${date}([Tt ]${time})?${TAGS}`, '2024-02-29T17:30:00'],
    DateTimeFromISOString: [
      `${date}([Tt ]${time})?(${offset}|\\[[^\\]]*\\])${TAGS}`,
      '2024-02-29T17:30:00+01:00[Europe/Paris]',
    ],
    DateTimeFromISOStringInZone: [
      `${date}([Tt ]${time})?${offset}?${TAGS}`,
      '2024-02-29T17:30:00+01:00[Europe/Paris]',
    ],
    DurationFromISOString: [amount('YMWDymwd'), 'PT1H30M'],
    PeriodFromISOString: [amount('YMWDymwd'), 'P1Y6M'],
    OffsetFromISOString: [offset, '+01:00'],
    TimeZoneFromString: ['[A-Za-z][\\w+/-]*', 'Europe/Paris'],
    TimeWindowFromISOString: [`[Tt]?${time}[/-][Tt]?${time}`, '09:00:00/17:30:00'],
    PartialDateTimeFromISOString: [`[\\dTtW:.,+-]+${TAGS}`, '2024-02'],
    YearMonthFromISOString: [`${YEAR}-?${MONTH}${TAGS}`, '2024-02'],
    MonthDayFromISOString: [`(--)?${MONTH}-?${DAY}${TAGS}`, '--02-29'],
    BusinessDaysFromList: ['[1-7,]*;[\\dW,+-]*(;[\\w +-]+)*', '6,7;2024-12-25'],
    BusinessHoursFromList: ['[^[]+(\\[[^\\]]+\\]\\s*){1,2}', 'Mo-Fr 09:00-17:30 [Europe/Paris]'],
    RecurrenceFromICal: [
      '[\\s\\S]+:[\\s\\S]+',
      'DTSTART;TZID=Europe/Paris:20240229T173000\r\nRRULE:FREQ=WEEKLY',
    ],
    LocalTimeFromRFC3339: [fullTime, '17:30:00'],
    LocalDateTimeFromRFC3339: [`\\d{4}-${MONTH}-${DAY}[Tt]${fullTime}`, '2024-02-29T17:30:00'],
    LocalDateFromRFC2822: [mailDate, 'Thu, 29 Feb 2024'],
    LocalTimeFromRFC2822: [mailTime, '17:30:00'],
    LocalDateTimeFromRFC2822: [`${mailDate}\\s+${mailTime}`, 'Thu, 29 Feb 2024 17:30:00'],
    DateTimeFromRFC2822: [
      `${mailDate}\\s+${mailTime}\\s+([+-]\\d{4}|[A-Za-z]+)\\s*(\\([\\s\\S]*)?`,
      'Thu, 29 Feb 2024 17:30:00 +0100',
    ],
    DateTimeFromHTTP: [
      '[A-Za-z]+(, \\d\\d[ -][A-Za-z]+[ -]\\d{2,4} [\\d:]{8} GMT| [A-Za-z]+ [ \\d]\\d [\\d:]{8} \\d{4})',
      'Thu, 29 Feb 2024 16:30:00 GMT',
    ],
    LocalDateFromSQL: [`${sqlDate}( BC)?`, '2024-02-29'],
    LocalTimeFromSQL: [fullTime, '17:30:00'],
    LocalDateTimeFromSQL: [`${sqlDate}[T ]${fullTime}( BC)?`, '2024-02-29 17:30:00'],
    DateTimeFromSQL: [
      `${sqlDate}[T ]${fullTime}( UTC| ?${offset})( BC)?`,
      '2024-02-29 17:30:00+01:00',
    ],
    PeriodFromSQL: [sqlAmount, 'P1Y6M'],
    DurationFromSQL: [sqlAmount, '01:30:00'],
  }
}

const FORMS = /* @__PURE__ */ forms()

/** The ends may be in any codec's text, so these have no example. */
const INTERVALS: Readonly<Record<string, string>> = {
  IntervalFromISOString: '[\\s\\S]+/[\\s\\S]+',
  IntervalFromISOStringOpen: '[^/]*/[\\s\\S]*',
  IntervalFromSQL: '[\\[(][^,]+,[\\s\\S]+[\\])]',
  IntervalFromSQLOpen: '[\\[(][^,]*,[\\s\\S]*[\\])]',
}

/** For a codec of this package that reads no record. */
export const textSchemaOf = (form: string, dialect: Dialect): JsonSchema => {
  const integers = (max: number): JsonSchema => ({ type: 'integer', minimum: -max, maximum: max })
  switch (form) {
    case 'LocalDateFromRFC3339':
      return { type: 'string', format: 'date' }
    case 'DateTimeFromRFC3339':
      return { type: 'string', format: 'date-time' }
    case 'DateTimeFromEpochSeconds':
      return integers(MAX_EPOCH_SECONDS)
    case 'DateTimeFromEpochMilliseconds':
      return integers(MAX_EPOCH_SECONDS * 1000)
    case 'DateTimeFromUnixTime':
      // Text comes first: a number that is coerced to text loses no digit.
      return {
        anyOf: [
          { type: 'string', pattern: '^[+-]?\\d+(\\.\\d+)?([Ee][+-]?\\d+)?$' },
          { ...integers(MAX_EPOCH_SECONDS), type: 'number' },
        ],
      }
    default: {
      const [pattern, example] = FORMS[form] ?? [INTERVALS[form]]
      if (!pattern) return { type: 'string', minLength: 1 }
      const examples = example && { examples: [example] }
      return dialect.annotated({ type: 'string', pattern: `^(${pattern})$`, ...examples })
    }
  }
}
