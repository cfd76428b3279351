// What the rules with no year give, in each part of the year.
import { sortedDays } from '../../data/records/business-days.js'
import { DAYS_IN_ANY_YEAR } from '../../ops/business-hours/seasons.js'
import type { DateRange } from './dates.js'
import { applied, type DayState, type Effect, type Reading } from './effects.js'
import { isFor, type HoursRule } from './rules.js'

const SHUT: DayState = { windows: [] }

const holds = ({ first, last }: DateRange, place: number): boolean =>
  first <= last ? place >= first && place <= last : place >= first || place <= last

/** The days of the year from `first` up to the next part. The part at -1 is for the rules with no dates. */
export interface PartOfYear {
  readonly first: number
  /** By the kind of day. */
  readonly days: DayState[]
}

export const holdsIn = ({ dates }: HoursRule, { first }: PartOfYear): boolean =>
  dates.length === 0 || (first >= 0 && dates.some((range) => !range.hasYear && holds(range, first)))

export const partsOfYear = (
  reading: Reading,
  effects: readonly Effect[],
  kinds: number,
): PartOfYear[] => {
  const cuts = effects
    .flatMap(({ rule }) => rule.dates)
    .flatMap(({ hasYear, first, last }) =>
      hasYear ? [] : [0, first, (last + 1) % DAYS_IN_ANY_YEAR],
    )
  const parts = [-1, ...sortedDays(cuts)].map((first) => ({
    first,
    days: new Array<DayState>(kinds).fill(SHUT),
  }))
  for (const effect of effects)
    for (const part of parts)
      if (!reading.c.fault && holdsIn(effect.rule, part))
        for (let kind = 0; kind < kinds; kind++)
          if (isFor(effect.rule, kind))
            part.days[kind] = applied(reading, effect, part.days[kind] as DayState, kind)
  return parts
}
