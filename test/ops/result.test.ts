import { LocalDate, Result } from 'civil-ts'
import * as C from 'civil-ts/codecs'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { law } from '../support/values.js'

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
  for (const bad of [1, new Map()]) expect(() => Result.all(bad)).toThrow('results must be')
})

describe('run', () => {
  // A program is a list of statements. `flatMap` gives its meaning.
  const { program } = fc.letrec((tie) => ({
    program: fc.array(tie('statement'), { maxLength: 4 }),
    statement: fc.oneof(
      { maxDepth: 3 },
      fc.record({ add: fc.nat(9) }),
      fc.record({ failsAbove: fc.nat(40), id: fc.nat() }),
      fc.record({ times: fc.nat(3), loop: tie('program') }),
      fc.record({ tried: tie('program') }),
      fc.record({ nested: tie('program'), usesOuter: fc.boolean() }),
    ),
  }))
  const step = ({ add = 0, failsAbove = Infinity, id }, sum) =>
    sum > failsAbove ? E.left(id) : E.right(sum + add)

  const chained = (statements, start) =>
    statements.reduce(
      (before, each) =>
        E.flatMap(before, (sum) => {
          if (each.loop) return chained(Array(each.times).fill(each.loop).flat(), sum)
          if (each.nested && !each.usesOuter)
            return E.right(E.getOrElse(() => 0)(chained(each.nested, sum)))
          return (each.tried ?? each.nested)
            ? chained(each.tried ?? each.nested, sum)
            : step(each, sum)
        }),
      E.right(start),
    )

  const straight = (statements, sum, ok) => {
    for (const each of statements)
      if (each.loop)
        for (let turn = 0; turn < each.times; turn++) sum = straight(each.loop, sum, ok)
      else if (each.nested)
        sum = E.getOrElse(() => 0)(
          Result.run((inner) => straight(each.nested, sum, each.usesOuter ? ok : inner)),
        )
      else if (each.tried)
        try {
          sum = straight(each.tried, sum, ok)
        } catch {
          sum = 99
        }
      else sum = ok(step(each, sum))
    return sum
  }

  law("it equals the same steps through fp-ts's flatMap", program, (statements) => {
    expect(Result.run((ok) => straight(statements, 0, ok))).toEqual(chained(statements, 0))
  })

  test('an Either that it returns is the result, and any other value is wrapped', () => {
    expect([E.left('inner'), E.right(1)].map((each) => Result.run(() => each))).toEqual([
      E.left('inner'),
      E.right(1),
    ])
    expect(Result.run(() => ({ _tag: 'Left' }))).toEqual(E.right({ _tag: 'Left' }))
    expect(Result.run((ok) => [E.right(1), E.right(2)].map(ok))).toEqual(E.right([1, 2]))
  })

  test('another exception passes through, and the exit is no Error', () => {
    expect(() => Result.run(() => JSON.parse('{'))).toThrow(SyntaxError)
    let exit
    Result.run((ok) => {
      try {
        ok(E.left(1))
      } catch (thrown) {
        exit = thrown
      }
    })
    expect([typeof exit, 'stack' in exit]).toEqual(['object', false])
  })

  test('misuse throws', () => {
    const { right: late } = Result.run((ok) => ok)
    expect(() => late(E.right(1))).toThrow('after its Result.run had ended')
    expect(() => Result.run(async (ok) => ok(E.left(1)))).toThrow('cannot be async')
    expect(() => Result.run((ok) => ok(LocalDate.epoch))).toThrow(
      'expected an Either, got a LocalDate',
    )
  })
})

test('traverse takes any iterable, and stops at the first Left', () => {
  function* count() {
    for (let at = 0; ; at++) yield at
  }
  expect(Result.traverse((at) => (at < 3 ? at : E.left(at)))(count())).toEqual(E.left(3))
  expect(Result.traverse((at) => (at ? at : E.right('zero')))(new Set([0, 1]))).toEqual(
    E.right(['zero', 1]),
  )
  expect(() => Result.traverse(String)(LocalDate.epoch)).toThrow('must be an array')
})

test('all takes plain values beside Eithers, but not a lone Either', () => {
  expect([Result.all([1, E.right(2), undefined]), Result.all({ a: null, b: E.right(2) })]).toEqual([
    E.right([1, 2, undefined]),
    E.right({ a: null, b: 2 }),
  ])
  expect(() => Result.all(E.right([]))).toThrow('got an Either')
})
