import { DateTime, LocalDateTime, Offset, Pattern } from 'civil-ts'
import { describe, expect, test } from 'vitest'
import { bad, fixture, instant, ok } from '../support/values.js'

const hasZone = (source) =>
  /[eOPpTUZz]/.test(source.replace(/\\.|'[^']*'/g, '').replace(/^Y z/, ''))

const read = (make, source, text) => {
  if (hasZone(source) && !(make === Pattern.joda && !/z/i.test(source)))
    return DateTime.parse(make(source))(text)
  const result = LocalDateTime.parse(make(source))(text)
  return result._tag === 'Left'
    ? result
    : { ...result, right: LocalDateTime.atOffset(Offset.zero)(result.right) }
}

const ISO = Pattern.joda("yyyy-MM-dd'T'HH:mm:ss.SSSZZ")

const DELIBERATE = [
  // PHP's c and r give a negative year one digit fewer than its Y does, and cannot read that back.
  'c +00:00: -0044-03-15T11:00:00+00:00 for -044-03-15T11:00:00+00:00',
  'r +00:00: Thu, 15 Mar -0044 11:00:00 +0000 for Thu, 15 Mar -044 11:00:00 +0000',
  // Abbreviations that neither IANA nor `Intl` has.
  'z America/Sao_Paulo: -03:00 for BRT',
  'z Asia/Kathmandu: +05:45 for NPT',
]

describe.each([
  ['PHP', 'php-patterns.tsv', Pattern.php],
  ['Joda-Time', 'joda-patterns.tsv', Pattern.joda],
])('%s', (_, file, make) => {
  const rows = (kind) =>
    fixture(file)
      .filter(([first]) => first === kind)
      .map((row) => row.slice(1))
  const letters = rows('letters')[0].slice(2)

  test.each(rows('format'))('prints every letter for %s in %s', (text, zone, ...answers) => {
    const value = ok(DateTime.inZone(zone)(instant(text)))
    const mine = letters.map((source) => ok(DateTime.format(make(source))(value)))
    const differing = letters
      .map((source, index) => `${source} ${zone}: ${mine[index]} for ${answers[index]}`)
      .filter((_, index) => mine[index] !== answers[index])
    expect(differing.filter((difference) => !DELIBERATE.includes(difference))).toEqual([])
  })

  test.each(rows('parse'))('reads %s from %s', (source, text, answer) => {
    const result = read(make, source, text)
    const mine = result._tag === 'Left' ? 'refused' : ok(DateTime.format(ISO)(result.right))
    expect(mine).toBe(answer.replace(/(\.\d{3})000/, '$1'))
  })

  test.each(rows('misread'))('refuses %s with %s, which it takes', (source, text, answer) => {
    expect(answer).not.toBe('refused')
    expect(bad(read(make, source, text))._tag).toMatch(/^(Parse|Format|TimeZone)Error$/)
  })
})
