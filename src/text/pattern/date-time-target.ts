import { useInstead } from '../../data/advice.js'
import { invalidArgument, withAdvice } from '../../data/errors.js'
import type { DateTime } from '../../data/records/date-time.js'
import { flatMap, right } from '../../data/result.js'
import { readZone } from '../../ops/zone/lookup.js'
import { atInstant } from '../../ops/zone/resolve.js'
import { fixedRules } from '../../ops/zone/rules.js'
import { place } from '../shared/placing.js'
import { checkAgreement, checkSettlesDate, timeIn, wallBuilder } from './assemble.js'
import { faultAt, type Compiled } from './compile.js'
import type { Target } from './parse.js'

export const countsSeconds = ({ steps }: Compiled): boolean =>
  steps.some(({ step }) => step.instant)

export const DATE_TIME_TARGET: Target<DateTime> = {
  what: 'a timestamp',
  check: (compiled) => {
    if (countsSeconds(compiled)) return undefined
    const isZoned = compiled.isUtc || compiled.steps.some(({ step }) => step.needs === 'offset')
    return (
      checkSettlesDate(compiled) ??
      (isZoned
        ? undefined
        : withAdvice(
            faultAt(compiled, 'it has no offset or zone'),
            useInstead('LocalDateTime.parse'),
          ))
    )
  },
  builder: (compiled) => {
    const build = wallBuilder(compiled)
    return (found) => {
      if (compiled.isUtc) found.offset = 0
      const { epochSeconds, zone, offset } = found
      if (epochSeconds === undefined) return flatMap(build(found), (wall) => place(wall, found))
      const rules = zone === undefined ? right(fixedRules(offset ?? 0)) : readZone(zone)
      return flatMap(
        flatMap(rules, (known) => atInstant(known, epochSeconds, timeIn(found).nanosecond)),
        (value) =>
          checkAgreement([...compiled.fields], found, value) ??
          ((offset ?? value.offsetSeconds) === value.offsetSeconds
            ? right(value)
            : invalidArgument('offset', 'its offset is not that of its zone')),
      )
    }
  },
}
