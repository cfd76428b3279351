import { CALENDARS } from '../../data/calendar/calendars.js'
import { yearSpelled } from '../../data/calendar/eras.js'
import {
  derive,
  isTimeField,
  type FieldName,
  type FieldValues,
} from '../../data/calendar/fields.js'
import type { Wall } from '../../data/calendar/wall.js'
import { checkIsPartial } from '../../data/records/arguments.js'
import { makeLocalTime } from '../../data/records/local.js'
import type { PartialDateTime } from '../../data/records/partial.js'
import { prepared, right, type Result } from '../../data/result.js'
import { checkedPartial } from '../../ops/partial/checked.js'
import { wallOf } from '../../ops/shared/wall.js'
import { isNamed } from '../locale/names.js'
import { checkAgreement, checkHalfday, hourIn, timeIn } from './assemble.js'
import { checkSteps, compiledOf, type Pattern } from './compile.js'
import { checkWeekYear, stepsPrinter } from './format.js'
import type { Target } from './parse.js'
import type { Found } from './step.js'
import { checkNoInstant, droppingZone } from './targets.js'

export const formatPartial = (pattern: Pattern): ((value: PartialDateTime) => Result<string>) =>
  prepared(compiledOf(pattern), (compiled, partial: PartialDateTime) => {
    const failure = compiled.doubt ?? checkIsPartial(partial)
    if (failure) return failure
    const { values, chronology } = partial
    const calendar = CALENDARS[chronology]
    const numberOf = (field: FieldName): number | undefined =>
      values[field] ?? derive(field, values, calendar)
    const isIsoDate = chronology === 'iso' && derive('dayOfYear', values, calendar) !== undefined
    return (
      checkSteps(compiled, ({ field, needs, kind }) => {
        if (needs)
          return (
            (needs === 'offset' || !isIsoDate) &&
            `the partial has no ${needs === 'date' ? 'whole ISO date' : needs}`
          )
        if (field && numberOf(field) === undefined) return `the partial has no ${field}`
        return (
          kind === 'name' &&
          !isNamed(field as FieldName, calendar) &&
          `${field} has no names in the ${chronology} calendar`
        )
      }) ??
      (isIsoDate ? checkWeekYear(compiled, numberOf('year'), numberOf('weekYear')) : undefined) ??
      right(
        stepsPrinter(compiled, (field) => () => numberOf(field) as number)(
          values as Wall,
          calendar,
        ),
      )
    )
  })

/** However a text spells its year and its hour, the partial holds them as `year` and `hour`. */
const asYearAndHour = (found: Found): FieldValues => {
  const values: Record<string, unknown> = { ...found }
  const year = found.year === undefined ? yearSpelled(found) : undefined
  if (year !== undefined)
    Object.assign(values, {
      year,
      era: undefined,
      yearOfEra: undefined,
      centuryOfEra: undefined,
      yearOfCentury: undefined,
    })
  if ((found.clockHour ?? found.hourOfHalfday ?? found.clockHourOfHalfday) !== undefined)
    Object.assign(values, {
      hour: hourIn(found),
      halfday: undefined,
      clockHour: undefined,
      hourOfHalfday: undefined,
      clockHourOfHalfday: undefined,
    })
  return values
}

export const PARTIAL_TARGET: Target<PartialDateTime> = {
  what: 'a partial date or time',
  check: (compiled) => checkNoInstant(compiled) ?? checkHalfday(compiled),
  builder: ({ fields }) => {
    const ofTime = [...fields].filter(isTimeField)
    return droppingZone((found) => {
      const year = yearSpelled(found)
      const wall = { ...wallOf(makeLocalTime(timeIn(found))), year: year ?? 0 }
      const ofYear: FieldName[] = year === undefined ? [] : ['era', 'centuryOfEra', 'yearOfEra']
      return (
        checkAgreement([...ofYear, ...ofTime], found, wall) ??
        checkedPartial(asYearAndHour(found), 'iso')
      )
    })
  },
}
