import { MAX_EPOCH_SECONDS } from '../../data/records/date-time.js'
import type { JsonSchema } from '../shared/description.js'

// The usual form of each text, which is the one that its codec writes. A codec may read more.

const YEAR = '([+-]\\d{6}|\\d{4})'
const MONTH = '(0[1-9]|1[0-2])'
const DAY = '(0[1-9]|[12]\\d|3[01])'
const HOUR_MINUTE = '([01]\\d|2[0-3]):[0-5]\\d'

const patterns = (): Readonly<Record<string, string>> => {
  const date = `${YEAR}-${MONTH}-${DAY}`
  const fullTime = `${HOUR_MINUTE}:[0-5]\\d(\\.\\d+)?`
  const time = `${HOUR_MINUTE}(:[0-5]\\d(\\.\\d+)?)?`
  const offset = '(Z|[+-]([01]\\d|2[0-3])(:[0-5]\\d){0,2})'
  const zone = '[A-Za-z][\\w+/-]*'
  const count = (letter: string): string => `([+-]?\\d+${letter})?`
  const clock = `(T(?=.)${['H', 'M', 'S'].map((letter) => count(`([.,]\\d+)?${letter}`)).join('')})?`
  const period = `[+-]?P(?=.)${[...'YMWD'].map(count).join('')}${clock}`
  const stopwatch = '[+-]?\\d+:[0-5]\\d:[0-5]\\d(\\.\\d+)?'
  const mailDate = '([A-Z][a-z]+, )?\\d\\d? [A-Z][a-z]+ -?\\d{2,6}'
  const sqlDate = `\\d{4,7}-${MONTH}-${DAY}`
  const sqlWords = (words: string): string =>
    `([+-]?\\d+ (${words})s? ?)+(${stopwatch})?|${stopwatch}`
  return {
    LocalTimeFromISOString: time,
    LocalDateTimeFromISOString: `${date}T${time}`,
    DateTimeFromISOString: `${date}T${time}(?=.)${offset}?(\\[(${zone}|${offset})\\])?`,
    DurationFromISOString: `[+-]?P(?=.)${count('W')}${count('D')}${clock}`,
    PeriodFromISOString: period,
    OffsetFromISOString: offset,
    TimeZoneFromString: zone,
    TimeWindowFromISOString: `${time}/(${time}|24:00(:00)?)`,
    PartialDateTimeFromISOString: '[\\dTW:.+-]*\\d',
    YearMonthFromISOString: `${YEAR}-${MONTH}`,
    MonthDayFromISOString: `--${MONTH}-${DAY}`,
    BusinessDaysFromList: `([1-7](,[1-7])*)?;(${date}(,${date})*)?`,
    RecurrenceFromICal:
      '((DTSTART|RRULE|RDATE|EXDATE)[;:]|[ \\t])[^\\r\\n]*(\\r?\\n((DTSTART|RRULE|RDATE|EXDATE)[;:]|[ \\t])[^\\r\\n]*)+(\\r?\\n)?',
    LocalTimeFromRFC3339: fullTime,
    LocalDateTimeFromRFC3339: `\\d{4}-${MONTH}-${DAY}T${fullTime}`,
    LocalDateFromRFC2822: mailDate,
    LocalTimeFromRFC2822: `${HOUR_MINUTE}(:[0-5]\\d)?`,
    LocalDateTimeFromRFC2822: `${mailDate} ${time}`,
    DateTimeFromRFC2822: `${mailDate} ${time} ([+-]\\d{4}|[A-Z]+)( \\(.*\\))?`,
    DateTimeFromHTTP:
      '[A-Z][a-z]+(, \\d\\d[ -][A-Z][a-z]{2}[ -]\\d{2,4} [\\d:]{8} GMT| [A-Z][a-z]{2} [ \\d]\\d [\\d:]{8} \\d{4})',
    LocalDateFromSQL: `${sqlDate}( BC)?`,
    LocalTimeFromSQL: fullTime,
    LocalDateTimeFromSQL: `${sqlDate} ${fullTime}( BC)?`,
    DateTimeFromSQL: `${sqlDate} ${fullTime}( UTC| ?${offset})( BC)?`,
    PeriodFromSQL: `${period}|${sqlWords('year|mon|day')}`,
    DurationFromSQL: `P(?=.)${count('D')}${clock}|${sqlWords('day')}`,
    IntervalFromISOString: '[^/]+/.+',
    IntervalFromSQL: '[\\[(].+,.+[\\])]',
  }
}

const PATTERNS = /* @__PURE__ */ patterns()

/** For a codec of this package that reads no record. */
export const textSchemaOf = (form: string): JsonSchema => {
  const integers = (max: number): JsonSchema => ({ type: 'integer', minimum: -max, maximum: max })
  switch (form) {
    case 'LocalDateFromISOString':
    case 'LocalDateFromRFC3339':
      return { type: 'string', format: 'date' }
    case 'DateTimeFromRFC3339':
      return { type: 'string', format: 'date-time' }
    case 'DateTimeFromEpochSeconds':
      return integers(MAX_EPOCH_SECONDS)
    case 'DateTimeFromEpochMilliseconds':
      return integers(MAX_EPOCH_SECONDS * 1000)
    case 'DateTimeFromUnixTime':
      return {
        anyOf: [
          { ...integers(MAX_EPOCH_SECONDS), type: 'number' },
          { type: 'string', pattern: '^-?\\d+(\\.\\d+)?$' },
        ],
      }
    default:
      return form in PATTERNS
        ? { type: 'string', pattern: `^(${PATTERNS[form]})$` }
        : { type: 'string', minLength: 1 }
  }
}
