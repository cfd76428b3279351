import { useInstead } from '../../data/advice.js'
import { isTimeField } from '../../data/calendar/fields.js'
import type { Wall } from '../../data/calendar/wall.js'
import { withAdvice } from '../../data/errors.js'
import {
  makeLocalDate,
  makeLocalDateTime,
  makeLocalTime,
  type LocalDate,
  type LocalTime,
} from '../../data/records/local.js'
import { flatMap, map, right, type Check, type Result } from '../../data/result.js'
import { checkedPartial } from '../../ops/partial/checked.js'
import { wallOf } from '../../ops/shared/wall.js'
import { readZone } from '../../ops/zone/lookup.js'
import { checkAgreement, checkHalfday, checkSettlesDate, timeIn, wallBuilder } from './assemble.js'
import { checkSteps, faultAt, type Compiled } from './compile.js'
import type { Target } from './parse.js'
import type { Found } from './step.js'

// The local types. What a text has beyond them is checked, then dropped.

export const checkNoInstant = (compiled: Compiled): Check => {
  const failure = checkSteps(
    compiled,
    (step) => step.instant && 'seconds since 1970 name an instant',
  )
  return failure && withAdvice(failure, useInstead('DateTime.parse'))
}

export const droppingZone =
  <A>(build: (found: Found) => Result<A>) =>
  (found: Found): Result<A> =>
    found.zone === undefined ? build(found) : flatMap(readZone(found.zone), () => build(found))

const wallTarget = <A>(what: string, fromWall: (wall: Wall) => A): Target<A> => ({
  what,
  check: (compiled) => checkNoInstant(compiled) ?? checkSettlesDate(compiled),
  fromWall,
  builder: (compiled) => {
    const build = droppingZone(wallBuilder(compiled))
    return (found) => map(build(found), fromWall)
  },
})

export const LOCAL_DATE_TIME_TARGET = /* @__PURE__ */ wallTarget('a date and time', (wall) =>
  makeLocalDateTime(wall, wall),
)

export const LOCAL_DATE_TARGET = /* @__PURE__ */ wallTarget<LocalDate>('a date', makeLocalDate)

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
