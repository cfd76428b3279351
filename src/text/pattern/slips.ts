import { FIELDS, type FieldName } from '../../data/calendar/fields.js'
import { FRACTIONS } from '../../ops/shared/field-bags.js'
import { fieldsOfTokens, type Fault, type Token } from './step.js'

/** Patterns that are legal in PHP or Joda-Time, but all but certainly not what was meant. */
export const findSlip = (tokens: readonly Token[]): Fault | undefined => {
  const fields = fieldsOfTokens(tokens)
  const has = (...names: FieldName[]): boolean => names.some((name) => fields.has(name))
  const slip = (field: FieldName, why: string) => ({
    why,
    at: tokens.find(([step]) => step.field === field)?.[1] ?? 0,
  })
  const isHour = (field: FieldName | undefined): boolean =>
    field !== undefined && FIELDS[field].unit === 'hour'
  const [year, hour] = [has('year', 'yearOfEra'), [...fields].some(isHour)]

  if (has('dayOfYear') && has('month') && !has('day'))
    return slip('dayOfYear', 'it has the day of the year beside a month: the day of the month is d')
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
  if (has('weekYear') && !has('week') && (hour || (year && has('day'))))
    return slip('weekYear', 'it has the week-year with no week')
  if (has('week') && year && !has('weekYear', 'month', 'dayOfYear'))
    return slip(
      'week',
      'it has a week beside the year of the calendar, which is wrong around New Year',
    )
  const fraction = FRACTIONS.find((name) => fields.has(name))
  if (fraction && has('minute') && !has('second'))
    return slip(fraction, 'it has a fraction of a second where the seconds belong')
  const month = tokens.find(
    ([step], index) =>
      step.field === 'month' &&
      tokens[index - 1]?.[0].literal === ':' &&
      isHour(tokens[index - 2]?.[0].field),
  )
  return month && !has('minute')
    ? {
        why: 'it has a month where minutes belong: minutes are mm in Joda-Time and i in PHP',
        at: month[1],
      }
    : undefined
}
