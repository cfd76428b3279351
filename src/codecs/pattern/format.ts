import { ISO } from '../../data/calendars.js'
import { FIELDS, typeHas } from '../../data/fields.js'
import type { Local } from '../../data/local.js'
import { flatMap, prepared, right, type Result } from '../../data/result.js'
import type { DateTime } from '../../data/zoned.js'
import { wallOf } from '../../ops/any-local.js'
import { inWholeMinutes } from '../../ops/zone/utc.js'
import { checkSteps, compiledOf, perPattern, type Compiled, type Pattern } from './compile.js'
import type { Step } from './step.js'

type Value = Local | DateTime

const lacking = (tag: Value['_tag'], { field, needs }: Step): string | undefined => {
  if (needs === 'offset' && tag !== 'DateTime') return 'offset or zone'
  if (needs === 'date' && tag === 'LocalTime') return 'date'
  return field && !typeHas(tag, field) ? field : undefined
}

const printerFor = ({ steps }: Compiled): ((value: Value) => string) => {
  const inMinutes = steps.some(({ step }) => step.kind === 'minutes')
  const plan = steps.map(({ step: { literal, field, print }, setting }) => ({
    literal,
    get: field && FIELDS[field].get,
    print,
    setting,
  }))
  return (value) => {
    const wall = wallOf(inMinutes ? inWholeMinutes(value as DateTime) : value)
    let text = ''
    for (const { literal, get, print, setting } of plan)
      text += literal ?? print(get ? get(wall, ISO) : 0, wall, setting)
    return text
  }
}

export const formatting = <A extends Value>(tag: A['_tag']) =>
  perPattern((pattern: Pattern): ((value: A) => Result<string>) =>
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
