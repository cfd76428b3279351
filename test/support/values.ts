import { readFileSync } from 'node:fs'
import * as civil from 'civil-ts'
import fc from 'fast-check'
import { expect, test } from 'vitest'

const {
  DateTime,
  Duration,
  LocalDate,
  LocalDateTime,
  LocalTime,
  orThrow,
  PartialDateTime,
  Period,
} = civil

export const ok = orThrow

/** The error of a `Left`. A `Right` fails the test. */
export const bad = (result) => {
  if (result._tag !== 'Left') throw new Error(`expected a Left, got ${JSON.stringify(result)}`)
  return result.left
}

export const date = (text) => ok(LocalDate.fromIso(text))
export const time = (text) => ok(LocalTime.fromIso(text))
export const wall = (text) => ok(LocalDateTime.fromIso(text))
export const instant = (text) => ok(DateTime.fromIso(text))
export const duration = (text) => ok(Duration.fromIso(text))
export const period = (text) => ok(Period.fromIso(text))
export const partial = (fields, chronology?) => ok(PartialDateTime.of(fields, { chronology }))

/** The ISO text of a value or of a `Right`; for a `Left`, the tag of its error. */
export const shown = (value) => {
  if (value._tag === 'Left') return value.left._tag
  return value._tag === 'Right' ? shown(value.right) : civil[value._tag].Show.show(value)
}

/** A property as a test: a name, arbitraries, and a function that asserts, or returns `false` to fail. */
export const law = (name, ...rest) =>
  test(name, () => {
    const check = rest.at(-1)
    fc.assert(fc.property(...rest.slice(0, -1), (...values) => check(...values) !== false))
  })

export const fixture = (name) =>
  readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8')
    .split('\n')
    .filter(Boolean)
    .map((line) => line.split('\t'))

/**
 * A law that holds only of some cases, such as those that give a `Right`. Its function returns
 * whether the case counted, and at least `share` of them must.
 */
export const countedLaw = (name, share, ...rest) =>
  test(name, () => {
    const check = rest.at(-1)
    const counted = []
    fc.assert(fc.property(...rest.slice(0, -1), (...values) => void counted.push(check(...values))))
    expect(counted.filter(Boolean).length / counted.length).toBeGreaterThanOrEqual(share)
  })
