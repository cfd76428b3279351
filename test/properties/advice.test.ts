import * as civil from 'civil-ts'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { mutated } from '../support/fuzzing.js'
import { READERS } from '../support/readers.js'
import { bad, date, wall } from '../support/values.js'

const { DateTime, Interval, LocalDate, LocalDateTime, LocalTime, Pattern } = civil

const CHOICES = {
  order: ['dmy', 'mdy', 'ymd'],
  gap: ['earlier', 'later'],
  mismatch: ['keepInstant', 'keepWall'],
  zone: ['UTC'],
}

/** Every way to take a message's advice, or nothing if it gives none. */
const waysFor = (message, own) => {
  const why = message.slice(message.lastIndexOf('"') + 1)
  const [, named] = /\b([A-Z]\w+\.[a-z]\w+)/.exec(why) ?? []
  const [, option] = /\bset (\w+)/.exec(why) ?? []
  if (!named && !option) return undefined
  const [type, name] = (named ?? own).split('.')
  const base = name === 'parseLoose' ? { locale: 'fr' } : undefined
  const [, word] = /"([^"]+)" is an abbreviation/.exec(message) ?? []
  const choices = word ? [{ [word]: '+01:00' }] : CHOICES[option]
  if (option) return choices.map((choice) => civil[type][name]({ ...base, [option]: choice }))
  return [base ? civil[type][name](base) : civil[type][name]]
}

test('a message names a function or an option only if that reads the text', () => {
  const readers = READERS.filter(({ name }) => !/^(Interval|Recurrence)/.test(name))
  const texts = mutated(fc.oneof(...readers.map(({ texts }) => texts)))
  let advised = 0
  fc.assert(
    fc.property(texts, (text) => {
      for (const { name, read } of readers) {
        const ways = read(text).left && waysFor(read(text).left.message, name)
        advised += Number(Boolean(ways))
        if (ways && ways.every((way) => way(text).left))
          expect.fail(`${name}: ${read(text).left.message}`)
      }
    }),
    { numRuns: 3000 },
  )
  expect(advised).toBeGreaterThan(300)
})

test.each([
  [LocalTime.fromIso('10:15:30+02:00'), 'a time with an offset and no date has no type here'],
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
  [DateTime.parse(Pattern.php('m-d'))('02-29'), 'read it with PartialDateTime.parse'],
])('%j ends with its cause', (result, cause) =>
  expect(bad(result).message.slice(-cause.length)).toBe(cause),
)
