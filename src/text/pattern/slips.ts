import { FIELDS, type FieldName } from '../../data/calendar/fields.js'
import type { Token } from './step.js'

/** Patterns that are legal in PHP or Joda-Time, but all but certainly not what was meant. */
export const findSlip = (
  tokens: readonly Token[],
  fields: ReadonlySet<FieldName>,
): { why: string; at: number } | undefined => {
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
