import { ISO } from '../../data/calendar/calendars.js'
import { derive, FIELDS, type FieldName } from '../../data/calendar/fields.js'
import { epochSeconds, type DateTime } from '../../data/records/date-time.js'
import type { Local } from '../../data/records/local.js'
import type { PartialDateTime } from '../../data/records/partial.js'
import { wallOf } from '../../ops/shared/wall.js'
import type { Compiled } from '../../text/pattern/compile.js'
import { countsSeconds } from '../../text/pattern/date-time-target.js'
import { shownBy } from '../../text/pattern/format.js'

// Whether a pattern carries a value: whether the text reads back with every field that it holds.

type Carried = Local | DateTime | PartialDateTime

const fieldOf = (value: Carried, name: FieldName): number | undefined =>
  value._tag === 'PartialDateTime'
    ? (value.values[name] ?? derive(name, value.values, ISO))
    : FIELDS[name].get(wallOf(value), ISO)

const sameInstant = (compiled: Compiled, value: DateTime, back: DateTime): boolean => {
  if (countsSeconds(compiled)) return epochSeconds(value) === epochSeconds(back)
  const written = shownBy(compiled)?.(value) ?? value
  // With no hour, the time that comes back may lie on the other side of a transition.
  const hasHour = [...compiled.fields].some((name) => FIELDS[name].unit === 'hour')
  return (
    sameFields(compiled, written, back) &&
    (!hasHour || written.offsetSeconds === back.offsetSeconds)
  )
}

const sameFields = ({ fields }: Compiled, value: Carried, back: Carried): boolean => {
  // A fraction may be cut short. Two digits of a year, or a year with no era, stand for the whole.
  const names = [...fields].filter((name) => FIELDS[name].within !== 'second')
  if (names.some((name) => FIELDS[name].unit === 'year')) names.push('year')
  return names.every((name) => fieldOf(value, name) === fieldOf(back, name))
}

export const isCarried = (compiled: Compiled, value: Carried, back: Carried): boolean => {
  if (value._tag === 'DateTime') return sameInstant(compiled, value, back as DateTime)
  return (
    (value._tag !== 'PartialDateTime' || value.chronology === 'iso') &&
    sameFields(compiled, value, back)
  )
}
