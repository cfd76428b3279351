import { isTimeField } from '../../data/calendar/fields.js'
import {
  makeLocalDate,
  makeLocalDateTime,
  makeLocalTime,
  type LocalDate,
  type LocalDateTime,
  type LocalTime,
} from '../../data/records/local.js'
import { flatMap, map, right, type Result } from '../../data/result.js'
import { checkedPartial } from '../../ops/partial/make.js'
import { wallOf } from '../../ops/shared/wall.js'
import { readZone } from '../../ops/zone/lookup.js'
import { checkAgreement, checkHalfday, checkSettlesDate, timeIn, wallBuilder } from './assemble.js'
import { checkSteps, faultAt, type Compiled } from './compile.js'
import type { Target } from './parse.js'
import type { Found } from './step.js'

// The local types. What a text has beyond them is checked, then dropped.

export const checkNoInstant = (compiled: Compiled) =>
  checkSteps(
    compiled,
    (step) => step.instant && 'seconds since 1970 name an instant: read them with DateTime.parse',
  )

export const droppingZone =
  <A>(build: (found: Found) => Result<A>) =>
  (found: Found): Result<A> =>
    found.zone === undefined ? build(found) : flatMap(readZone(found.zone), () => build(found))

export const LOCAL_DATE_TIME_TARGET: Target<LocalDateTime> = {
  what: 'a date and time',
  check: (compiled) => checkNoInstant(compiled) ?? checkSettlesDate(compiled),
  fromWall: (wall) => makeLocalDateTime(wall, wall),
  builder: (compiled) => droppingZone(wallBuilder(compiled)),
}

export const LOCAL_DATE_TARGET: Target<LocalDate> = {
  what: 'a date',
  check: (compiled) => LOCAL_DATE_TIME_TARGET.check(compiled),
  fromWall: makeLocalDate,

  builder: (compiled) => {
    const build = LOCAL_DATE_TIME_TARGET.builder(compiled)
    return (found) => map(build(found), makeLocalDate)
  },
}

export const LOCAL_TIME_TARGET: Target<LocalTime> = {
  what: 'a time',
  check: (compiled) =>
    checkNoInstant(compiled) ??
    ([...compiled.fields].some(isTimeField)
      ? checkHalfday(compiled)
      : faultAt(compiled, 'it has no time of day')),
  builder: ({ fields }) => {
    const [ofTime, ofDate] = [
      [...fields].filter(isTimeField),
      [...fields].filter((name) => !isTimeField(name)),
    ]
    return droppingZone((found) => {
      const time = makeLocalTime(timeIn(found))
      const date =
        ofDate.length > 0 &&
        checkedPartial(Object.fromEntries(ofDate.map((name) => [name, found[name]])), 'iso')
      return date && date._tag === 'Left'
        ? date
        : (checkAgreement(ofTime, found, wallOf(time)) ?? right(time))
    })
  },
}
