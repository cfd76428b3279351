import * as civil from 'civil-ts'
import * as C from 'civil-ts/codecs'
import * as t from 'io-ts'
import { expect, test } from 'vitest'
import { FALLIBLE } from '../../scripts/public-api.js'
import { errorTagsOf } from '../support/error-tags.js'
import { ok } from '../support/values.js'

const { Chronology, DateTime, LocalDate, LocalDateTime, Offset, Pattern } = civil
const paris = (wall) => ok(DateTime.fromIso(`${wall}[Europe/Paris]`))

/** Failures that generated calls seldom or never meet. */
const RARE = {
  'DateTime.plus': () => DateTime.plus({ days: 1 }, { gap: 'reject' })(paris('2024-03-30T02:30')),
  'DateTime.minus': () => DateTime.minus({ days: 1 }, { gap: 'reject' })(paris('2024-04-01T02:30')),
  'DateTime.parse': () =>
    DateTime.parse(Pattern.php('Y-m-d H:i e'))('2024-03-31 02:30 Europe/Paris'),
  'DateTime.toDate': () => DateTime.toDate(LocalDateTime.atOffset(Offset.zero)(LocalDateTime.max)),
  'Interval.inZone': () =>
    civil.Interval.inZone('UTC')(
      ok(
        civil.Interval.of(
          DateTime.min,
          LocalDateTime.atOffset(Offset.zero)(ok(LocalDateTime.of({ year: 500_000 }))),
        ),
      ),
    ),
  'DateTime.fromEpochNanoseconds': () => DateTime.fromEpochNanoseconds('Z')(10n ** 30n),
  'LocalDate.fromWeekDate': () =>
    LocalDate.fromWeekDate({ weekYear: 999_999, week: 52, dayOfWeek: 7 }),
  'Chronology.daysInMonth': () => Chronology.daysInMonth('mayan')(LocalDate.epoch),
  'Chronology.toFields': () => Chronology.toFields('mayan')(LocalDate.epoch),
  'codecs.dateTimeFromRecord': () => C.dateTimeFromRecord({ other: 1 }),
  'codecs.intervalFromRecord': () => C.intervalFromRecord({ other: 1 }),
  'codecs.zonedDateTimeFromISOString': () => C.zonedDateTimeFromISOString({ other: 1 }),
  'LocalTime.toSpreadsheet': () =>
    civil.LocalTime.toSpreadsheet({ other: 1 })(civil.LocalTime.noon),
  'codecs.dateTimeFromRFC3339': () => C.dateTimeFromRFC3339({ fractionDigits: 10 }),
  'codecs.toJsonSchema': () => C.toJsonSchema(t.string.pipe(C.LocalDateFromISOString)),
  ...Object.fromEntries(
    ['LocalDate', 'LocalTime', 'LocalDateTime', 'DateTime'].map((type) => [
      `${type}.now`,
      () => civil[type].now({ zone: 'UTC', clock: () => NaN })(),
    ]),
  ),
}

test.each(FALLIBLE.map((each) => [`${each.module}.${each.name}`, each]))(
  '%s gives just the errors that its comment lists',
  { timeout: 60_000 },
  (name, each) => {
    const given = errorTagsOf(each, 3000)
    if (name in RARE) given.add(RARE[name]().left?._tag)
    expect([...given].sort()).toEqual(each.errors.map(([tag]) => tag).sort())
  },
)
