import fc from 'fast-check'
import { Temporal } from 'temporal-polyfill'

export const SEEDS = Array.from({ length: 20 }, (_, index) => index + 1)

/** On how many of the seeds a property fails, within fast-check's default 100 runs. */
export const failures = (property) =>
  SEEDS.filter((seed) => fc.check(property, { seed, numRuns: 100, endOnFailure: true }).failed)
    .length

const day = (text) => Temporal.PlainDate.from(text)
const zoned = (text) => Temporal.ZonedDateTime.from(text)
const millis = (text) => Temporal.Instant.from(text).epochMilliseconds
const isWorking = (date, holidays) => date.dayOfWeek < 6 && !holidays.includes(`${date}`)

const reads = (form, type) => (text) => {
  try {
    return form.test(text) && Boolean(type.from(text, { overflow: 'reject' }))
  } catch {
    return false
  }
}

/** Each hour that some pairs cover, as a pair of its own. */
const hoursIn = (pairs) => [
  ...new Set(
    pairs.flatMap(([start, end]) =>
      Array.from(
        { length: (millis(end) - millis(start)) / 36e5 },
        (_, hour) => millis(start) + hour * 36e5,
      ),
    ),
  ),
]
const asPairs = (hours) =>
  hours.map((at) => [at, at + 36e5].map((end) => new Date(end).toISOString()))

/** Right code for each oracle under its defaults, on Temporal. `startOf` and `endOf` have their unit after a space. */
export const TEMPORAL = {
  readTimestamp: (text) => Temporal.Instant.from(text).epochMilliseconds,
  plusDays: (date, days) => `${day(date).add({ days })}`,
  plusMonths: (date, months) => `${day(date).add({ months })}`,
  plusYears: (date, years) => `${day(date).add({ years })}`,
  daysUntil: (start, end) => day(start).until(end).days,
  monthsUntil: (start, end) => day(start).until(end, { largestUnit: 'months' }).months,
  yearsUntil: (start, end) => day(start).until(end, { largestUnit: 'years' }).years,
  isoWeek: (date) => day(date).weekOfYear,
  'startOf week': (date) => `${day(date).subtract({ days: day(date).dayOfWeek - 1 })}`,
  'endOf month': (date) => `${day(date).with({ day: 31 })}`,
  isValidDate: reads(/^\d{4}-\d\d-\d\d$/, Temporal.PlainDate),
  isValidTimestamp: reads(
    /^[\d-]{10}T\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:[0-5]\d)$/,
    Temporal.Instant,
  ),
  businessDaysUntil: (start, end, holidays) =>
    Array.from({ length: day(start).until(end).days }, (_, days) =>
      day(start).add({ days }),
    ).filter((date) => isWorking(date, holidays)).length,
  plusBusinessDays: (date, count, holidays) => {
    let at = day(date)
    for (let left = Math.abs(count); left > 0; left -= isWorking(at, holidays))
      at = at.add({ days: Math.sign(count) })
    return `${at}`
  },
  toInstant: (wall, zone) =>
    Temporal.PlainDateTime.from(wall).toZonedDateTime(zone).epochMilliseconds,
  plusDaysInZone: (text, days) => `${zoned(text).add({ days })}`,
  startOfDayInZone: (text) => `${zoned(text).startOfDay()}`,
  overlaps: (a, b) => hoursIn([a]).some((hour) => hoursIn([b]).includes(hour)),
  mergeIntervals: (pairs) => asPairs(hoursIn(pairs)),
  subtractIntervals: (pairs, others) =>
    asPairs(hoursIn(pairs).filter((hour) => !hoursIn(others).includes(hour))),
  intersectIntervals: (pairs, others) =>
    asPairs(hoursIn(pairs).filter((hour) => hoursIn(others).includes(hour))),
}

export const propertyOf = (oracle, key, code, options?) => {
  const [name, ...unit] = key.split(' ')
  return oracle[name](...unit, code, options)
}
