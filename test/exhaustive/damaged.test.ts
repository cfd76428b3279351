import { runInNewContext } from 'node:vm'
import * as civil from 'civil-ts'
import { expect, test } from 'vitest'
import { callFor, drawFor } from '../../scripts/compat/arguments.js'
import { picker } from '../../scripts/compat/inputs.js'
import { checker, EXPORTS, FALLIBLE } from '../../scripts/public-api.js'
import { take } from '../support/naive-recurrence.js'

const DAMAGES = [null, 2025n, 1e9, -1e9, 1e15, 1e300, 'Mars/Olympus']

/** The paths of the fields of each record among some arguments, by the first item of each list. */
const pathsIn = (value, isInRecord = false) => {
  if (typeof value !== 'object' || !value || value instanceof Date) return []
  const keys =
    Array.isArray(value) && isInRecord ? Object.keys(value).slice(0, 1) : Object.keys(value)
  const isInside = isInRecord || value._tag in civil
  return keys.flatMap((key) => [
    ...(isInside ? [[key]] : []),
    ...pathsIn(value[key], isInside).map((path) => [key, ...path]),
  ])
}

const damaged = (value, [key, ...path], damage) =>
  key === undefined
    ? damage
    : Object.assign(Array.isArray(value) ? [] : {}, value, {
        [key]: damaged(value[key], path, damage),
      })

/** It takes the first items of a lazy answer, since the work may be put off until then. */
const answerOf = (start, stages) => {
  const answer = stages.reduce((next, values) => next(...values), start)
  const value = answer?.right ?? answer
  if (typeof value === 'object' && value?.[Symbol.iterator]) take(value, 2)
  return answer
}

const soundCallsOf = ({ module, name, type }) => {
  const pick = picker(1)
  const calls = new Map()
  for (let run = 0; run < 300 && calls.size < 6; run++) {
    const stages = callFor(drawFor(checker, pick, civil, name), type).map((values) =>
      values.map((make) => make(civil)),
    )
    try {
      const kinds = stages
        .flat()
        .map((each) => [each?._tag, each?.start?._tag, Boolean((each?.start ?? each)?.zone)])
      if (answerOf(civil[module][name], stages)?._tag !== 'Left')
        calls.set(`${kinds}${run % 2}`, stages)
    } catch {
      // Its arguments do not fit together.
    }
  }
  return [...calls.values()]
}

const FUNCTIONS = EXPORTS.filter(
  ({ module, name }) => module !== 'Result' && typeof civil[module]?.[name] === 'function',
)

test.each(FUNCTIONS.map((each) => [`${each.module}.${each.name}`, each]))(
  '%s never hangs on a damaged record, and throws only if it gives no Result',
  (_, each) => {
    const faults = new Map()
    let doing
    const tryAll = () => {
      for (const stages of soundCallsOf(each))
        for (const path of pathsIn(stages))
          for (const damage of DAMAGES) {
            doing = `${path.join('.')} = ${damage}`
            try {
              answerOf(civil[each.module][each.name], damaged(stages, path, damage))
            } catch ({ message }) {
              if (FALLIBLE.includes(each)) faults.set(message.slice(0, 25), `${doing}: ${message}`)
            }
          }
    }
    try {
      // Only a script can be stopped in a loop.
      runInNewContext('tryAll()', { tryAll }, { timeout: 20_000 })
    } catch ({ message }) {
      faults.set('hang', `${doing}: ${message}`)
    }
    expect([...faults.values()].join(' ¦ ')).toBe('')
  },
)
