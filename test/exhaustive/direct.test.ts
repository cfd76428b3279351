import * as root from 'civil-ts'
import * as direct from 'civil-ts/direct'
import { describe, expect, test } from 'vitest'
import { membersOf, tagOf } from '../../scripts/compat/arguments.js'
import { picker } from '../../scripts/compat/inputs.js'
import {
  FUNCTIONS,
  inferenceProgram,
  sourceOf,
  wellTypedCalls,
} from '../../scripts/direct/calls.js'
import { complaintsAbout } from '../support/compile.js'

const { calls, checker } = wellTypedCalls()

const firstOf = (values) => {
  const items = []
  for (const value of values) if (items.push(value) === 3) break
  return items
}

const givesResult = ({ type }) => /^(Result|Either)</.test(checker.typeToString(type))
const isLazy = (value) => Object(value) === value && Symbol.iterator in value
const settled = (value) => (isLazy(value) && !Array.isArray(value) ? firstOf(value) : value)

/** The answer or the error, whether that came as a `Left` or was thrown. */
const outcomeOf = (library, { module, name }, stages) => {
  try {
    const answer = stages.reduce((next, values) => next(...values), library[module.slice(7)][name])
    if (answer?._tag === 'Left') return { answer, error: answer.left }
    return { answer, value: settled(answer?._tag === 'Right' ? answer.right : answer) }
  } catch (error) {
    return { error: error.cause ?? error, isThrown: true }
  }
}

/** Whether a value lacks a zone where its type promises one. */
const lies = (declared, value) => {
  if (Object(value) !== value || !declared) return false
  const members = membersOf(checker, declared).filter((each) => tagOf(checker, each) === value._tag)
  const typeOf = (type, key) => checker.getTypeOfSymbol(type.getProperty(key))
  if (value._tag === 'DateTime')
    return (
      !value.zone &&
      members.every((each) => checker.typeToString(typeOf(each, 'zone')) === 'string')
    )
  return members.some((type) =>
    isLazy(value)
      ? firstOf(value).some((item) => lies(checker.getTypeArguments(type)[0], item))
      : Object.entries(value).some(
          ([key, item]) => type.getProperty(key) && lies(typeOf(type, key), item),
        ),
  )
}

test('a missing zone would be seen', () => {
  const typeOf = (start) => calls.find((call) => sourceOf(call).startsWith(start)).type
  const open = root.Interval.from(root.DateTime.literal('2024-01-01T00:00Z'))
  expect([lies(typeOf('Interval.inZone'), open), lies(typeOf('Interval.from(a<Z'), open)]).toEqual([
    true,
    false,
  ])
})

/** Bugs that generated calls seldom or never make. */
const RARE = {
  'Period.with': [
    () =>
      direct.Period.with({ seconds: Number.MAX_SAFE_INTEGER, nanoseconds: 1e9 })(root.Period.zero),
  ],
}

describe.each(FUNCTIONS.map((each) => [`${each.module.slice(7)}.${each.name}`, each]))(
  '%s',
  (name, of) => {
    const own = calls.filter((call) => call.of === of)
    const pick = picker(1)
    const runs = (count, choose) =>
      Array.from({ length: count }, (_, at) => {
        const call = own[at % own.length]
        const stages = call.stages.map((values) => values.map(({ draw }) => draw(choose)))
        const shown = () =>
          `${sourceOf(call)} of ${JSON.stringify(stages, (_, each) => (typeof each === 'bigint' ? `${each}` : each))}`
        return { call, stages, shown, outcome: outcomeOf(direct, of, stages) }
      })

    test('throws nothing for sensible values, and gives the zones that its type promises', () => {
      for (const { call, shown, outcome } of runs(500, pick)) {
        if (outcome.isThrown) expect.fail(`${shown()}: ${outcome.error.message}`)
        if (lies(call.type, outcome.answer)) expect.fail(`${shown()} lacks a zone`)
      }
    })

    test("gives the root's answers and errors, and throws just those that its comment lists", () => {
      const thrown = new Set()
      const choose = (sensible, extreme = []) =>
        pick(extreme.length > 0 ? pick([sensible, extreme]) : sensible)
      for (const { call, stages, outcome } of runs(600, choose)) {
        const { value, error, isThrown } = outcomeOf(root, of, stages)
        expect([outcome.value, outcome.error]).toEqual([value, error])

        expect(/^(Left|Right)$/.test(outcome.answer?._tag)).toBe(givesResult(call))
        if (outcome.isThrown && !isThrown) thrown.add(outcome.error._tag)
      }
      for (const bug of RARE[name] ?? []) {
        try {
          bug()
        } catch ({ cause }) {
          thrown.add(cause._tag)
        }
      }
      const listed = own.every(givesResult) ? [] : of.errors.map(([tag]) => tag)
      expect([...thrown].sort()).toEqual(listed.sort())
    })
  },
)

test("each call gives the same type inside fp-ts's pipe, flow and map", () => {
  expect(calls.length).toBeGreaterThan(1000)
  expect(complaintsAbout({ inference: inferenceProgram(calls) })).toEqual([])
})
