import { DateTime, Interval, LocalDate, LocalDateTime, LocalTime, Pattern } from 'civil-ts'
import { expect, test } from 'vitest'
import { bad, date, wall } from '../support/values.js'

test.each([
  [LocalTime.fromIso('10:15:30+02:00'), 'there is no type for a time with an offset and no date'],
  [LocalDate.fromIso('2024-02-29 '), 'expected the end, got " "'],
  [LocalTime.fromIso('1976-11-18T12:34:56'), 'it has a date'],
  [LocalTime.fromSql('-838:59:59'), 'it is a duration: use Duration.fromClock'],
  [LocalDate.fromSql('2024-02-29 10:00:00+01'), 'use DateTime.fromSql'],
  [DateTime.fromIso('2016-12-31T23:59:60'), 'it has no offset'],
  [Interval.of(date('2024-01-01'), wall('2024-01-02')), 'got a LocalDateTime'],
  [DateTime.parse(Pattern.php('Y-m-d H:i e'))('2024-03-31 02:30 Europe/Paris'), 'to +02:00'],
  [
    LocalDateTime.atZone('Europe/Paris')(wall('2024-03-31T02:30')),
    "set gap to 'earlier' or 'later'",
  ],
  [DateTime.parse(Pattern.php('m-d'))('02-29'), 'use PartialDateTime.parse'],
])('%j ends with its cause', (result, cause) =>
  expect(bad(result).message.slice(-cause.length)).toBe(cause),
)
