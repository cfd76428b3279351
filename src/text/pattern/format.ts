import { oncePerRecord } from '../../data/cache.js'
import { ISO, type Calendar } from '../../data/calendar/calendars.js'
import { FIELDS, typeHas, type FieldName } from '../../data/calendar/fields.js'
import { epochDayOf } from '../../data/calendar/gregorian.js'
import type { Wall } from '../../data/calendar/wall.js'
import { weekYearOf } from '../../data/calendar/weeks.js'
import { checkIsA } from '../../data/records/arguments.js'
import type { DateTime } from '../../data/records/date-time.js'
import type { Local } from '../../data/records/local.js'
import { flatMap, prepared, right, type Check, type Result } from '../../data/result.js'
import { wallOf } from '../../ops/shared/wall.js'
import { inUtc, inWholeMinutes } from '../../ops/zone/utc.js'
import { checkSteps, compiledOf, faultAt, type Compiled, type Pattern } from './compile.js'
import { layoutOf, printLayout } from './fixed-width.js'
import { pairsWeekWithYear } from './slips.js'
import type { Step } from './step.js'

type Value = Local | DateTime

const lacking = (tag: Value['_tag'], { field, needs }: Step): string | undefined => {
  if (needs === 'offset' && tag !== 'DateTime') return 'offset or zone'
  if (needs === 'date' && tag === 'LocalTime') return 'date'
  return field && !typeHas(tag, field) ? field : undefined
}

export const checkWeekYear = (
  compiled: Compiled,
  year: number | undefined,
  weekYear: number | undefined,
): Check =>
  year !== weekYear && pairsWeekWithYear(compiled.fields)
    ? faultAt(
        compiled,
        `the week of this date belongs to ${weekYear}, not to ${year}: the week-year is xxxx in Joda-Time and o in PHP`,
        (step) => step.field === 'week',
      )
    : undefined

/** A timestamp as a pattern shows it: in UTC if that is its label, or if the pattern would cut its offset. */
export const shownBy = (compiled: Compiled): ((value: DateTime) => DateTime) | undefined => {
  if (compiled.isUtc) return inUtc
  return compiled.steps.some(({ step }) => step.kind === 'minutes') ? inWholeMinutes : undefined
}

const printerFor = (compiled: Compiled): ((value: Value) => Result<string>) => {
  const shown = shownBy(compiled)
  const needsWeekYear = pairsWeekWithYear(compiled.fields)
  const layout = layoutOf(compiled)
  const print = stepsPrinter(compiled, (field) => FIELDS[field].get)
  return (value) => {
    const wall = wallOf(shown && value._tag === 'DateTime' ? shown(value) : value)
    return (
      (needsWeekYear
        ? checkWeekYear(compiled, wall.year, weekYearOf(epochDayOf, wall))
        : undefined) ?? right((layout && printLayout(layout, wall)) ?? print(wall, ISO))
    )
  }
}

const checkFits = (tag: Value['_tag'], compiled: Compiled): Check =>
  checkSteps(compiled, (step) => lacking(tag, step) && `a ${tag} has no ${lacking(tag, step)}`)

export const formatting = <A extends Value>(tag: A['_tag']) =>
  oncePerRecord((pattern: Pattern): ((value: A) => Result<string>) =>
    prepared(
      flatMap(
        compiledOf(pattern),
        (compiled) => compiled.doubt ?? checkFits(tag, compiled) ?? right(printerFor(compiled)),
      ),
      (print, value: A) => checkIsA(tag, value) ?? print(value),
    ),
  )

/** Prints a wall clock, with the number of each field from its getter, which is looked up only once. */
export const stepsPrinter = (
  { steps }: Compiled,
  getterOf: (field: FieldName) => (wall: Wall, calendar: Calendar) => number,
) => {
  const plan = steps.map(({ step: { literal, print, field }, setting }) => ({
    literal,
    print,
    setting,
    get: field && getterOf(field),
  }))
  return (wall: Wall, calendar: Calendar): string => {
    let text = ''
    for (const { literal, print, setting, get } of plan)
      text += literal ?? print(get ? get(wall, calendar) : 0, wall, setting)
    return text
  }
}
