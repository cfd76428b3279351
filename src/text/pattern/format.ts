import { oncePerRecord } from '../../data/cache.js'
import { ISO } from '../../data/calendar/calendars.js'
import { FIELDS, typeHas, type FieldName } from '../../data/calendar/fields.js'
import type { DateTime } from '../../data/records/date-time.js'
import type { Local, Wall } from '../../data/records/local.js'
import { flatMap, prepared, right, type Result } from '../../data/result.js'
import { wallOf } from '../../ops/shared/wall.js'
import { inWholeMinutes } from '../../ops/zone/utc.js'
import { checkSteps, compiledOf, type Compiled, type Pattern } from './compile.js'
import { layoutOf, printLayout } from './fixed-width.js'
import type { Step } from './step.js'

type Value = Local | DateTime

const lacking = (tag: Value['_tag'], { field, needs }: Step): string | undefined => {
  if (needs === 'offset' && tag !== 'DateTime') return 'offset or zone'
  if (needs === 'date' && tag === 'LocalTime') return 'date'
  return field && !typeHas(tag, field) ? field : undefined
}

/** Whether it writes an offset with no seconds. */
export const inMinutes = ({ steps }: Compiled): boolean =>
  steps.some(({ step }) => step.kind === 'minutes')

const printerFor = (compiled: Compiled): ((value: Value) => string) => {
  const movesToUtc = inMinutes(compiled)
  const layout = layoutOf(compiled)
  return (value) => {
    const wall = wallOf(movesToUtc ? inWholeMinutes(value as DateTime) : value)
    return (
      (layout && printLayout(layout, wall)) ??
      printSteps(compiled, wall, (field) => FIELDS[field].get(wall, ISO))
    )
  }
}

export const printSteps = (
  { steps }: Compiled,
  wall: Wall,
  numberOf: (field: FieldName) => number | undefined,
): string => {
  let text = ''
  for (const { step, setting } of steps)
    text +=
      step.literal ?? step.print(step.field ? (numberOf(step.field) as number) : 0, wall, setting)
  return text
}

export const formatting = <A extends Value>(tag: A['_tag']) =>
  oncePerRecord((pattern: Pattern): ((value: A) => Result<string>) =>
    prepared(
      flatMap(
        compiledOf(pattern),
        (compiled) =>
          checkSteps(
            compiled,
            (step) => lacking(tag, step) && `a ${tag} has no ${lacking(tag, step)}`,
          ) ?? right(printerFor(compiled)),
      ),
      (print, value: A) => right(print(value)),
    ),
  )
