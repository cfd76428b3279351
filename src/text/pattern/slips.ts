import { FIELDS, type FieldName } from '../../data/calendar/fields.js'
import { fieldsOfTokens, type Fault, type Token } from './step.js'

export const DAY_OF_YEAR_BESIDE_MONTH =
  'it has the day of the year beside a month: the day of the month is d'

export const MONTH_FOR_MINUTES =
  'it has a month where minutes belong: minutes are mm in Joda-Time and i in PHP'

export const isHour = (field: FieldName | undefined): boolean =>
  field !== undefined && FIELDS[field].unit === 'hour'

/** The field just before a token, or before one of some separators in front of it. */
export const fieldBefore = (
  tokens: readonly Token[],
  index: number,
  separators: string,
): FieldName | undefined => {
  const literal = tokens[index - 1]?.[0].literal
  return tokens[index - (literal && separators.includes(literal) ? 2 : 1)]?.[0].field
}

/** A pattern that is legal in PHP or Joda-Time, but would both write and read wrong values. */
export const findSlip = (tokens: readonly Token[]): Fault | undefined => {
  const fields = fieldsOfTokens(tokens)
  const has = (...names: FieldName[]): boolean => names.some((name) => fields.has(name))
  const slip = (field: FieldName, why: string) => ({
    why,
    at: tokens.find(([step]) => step.field === field)?.[1] ?? 0,
  })

  const [year, hour] = [has('year', 'yearOfEra'), [...fields].some(isHour)]

  if (has('dayOfYear') && has('month') && !has('day'))
    return slip('dayOfYear', DAY_OF_YEAR_BESIDE_MONTH)
  if (has('minute') && !has('month', 'week') && (hour ? year && has('day') : year || has('day')))
    return slip(
      'minute',
      'it has minutes where a month belongs: the month is MM in Joda-Time and m in PHP',
    )
  if (has('weekYear') && has('month') && !year)
    return slip(
      'weekYear',
      'it has the week-year beside a month, which is wrong around New Year: the year is yyyy in Joda-Time and Y in PHP',
    )
  const [, fractionAt] =
    tokens.find(
      ([step], index) =>
        step.field === 'millisecond' &&
        (step.width ?? 3) < 3 &&
        fieldBefore(tokens, index, ':') === 'minute',
    ) ?? []
  if (fractionAt !== undefined && !has('second'))
    return {
      why: 'it has a fraction of a second where the seconds belong: seconds are ss',
      at: fractionAt,
    }
  const month = tokens.find(
    ([step], index) =>
      step.field === 'month' &&
      tokens[index - 1]?.[0].literal === ':' &&
      isHour(tokens[index - 2]?.[0].field),
  )
  return month && !has('minute') ? { why: MONTH_FOR_MINUTES, at: month[1] } : undefined
}

/** Whether it writes a week beside the calendar's year, which is wrong for a few days around New Year. */
export const pairsWeekWithYear = (fields: ReadonlySet<FieldName>): boolean =>
  fields.has('week') &&
  (fields.has('year') || fields.has('yearOfEra')) &&
  !(fields.has('weekYear') || fields.has('month') || fields.has('dayOfYear'))
