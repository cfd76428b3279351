import { LocalDate, Result } from 'civil-ts'
import * as C from 'civil-ts/codecs'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { expect, test, vi } from 'vitest'

test('pipe unwraps each Right, and always gives an Either', () => {
  const end = Result.pipe(
    '2024-01-31',
    LocalDate.fromIso,
    LocalDate.plus({ months: 1 }),
    LocalDate.endOf('week'),
    LocalDate.toIso,
  )
  expect(end).toStrictEqual(E.right('2024-03-03'))
  expect([
    Result.pipe(1),
    Result.pipe(E.right(1)),
    Result.pipe(null, () => undefined),
  ]).toStrictEqual([E.right(1), E.right(1), E.right(undefined)])
})

test('pipe stops at the first Left', () => {
  const later = vi.fn()
  expect([Result.pipe(E.left('a'), later), Result.pipe(1, () => E.left('b'), later)]).toEqual([
    E.left('a'),
    E.left('b'),
  ])
  expect(later).not.toHaveBeenCalled()
})

test('pipe mixes with fp-ts and io-ts', () => {
  const next = pipe(
    Result.pipe('1970-01-01', C.LocalDateFromISOString.decode, LocalDate.nextDayOfWeek(4)),
    E.flatMap(LocalDate.previousDayOfWeek(5)),
  )
  expect(Result.pipe(next, LocalDate.toIso)).toEqual(E.right('1970-01-02'))
})

test('all keeps the shape, and gives the first Left', () => {
  expect(Result.all([E.right(1), E.right('a')])).toStrictEqual(E.right([1, 'a']))
  expect(Result.all({ a: E.right(1), ['__proto__']: E.right(2) }).right).toEqual(
    JSON.parse('{"a":1,"__proto__":2}'),
  )
  expect([Result.all([]), Result.all({ a: E.right(1), b: E.left(2), c: E.left(3) })]).toEqual([
    E.right([]),
    E.left(2),
  ])
  for (const bad of [[1], new Map()]) expect(() => Result.all(bad)).toThrow('results must be')
})
