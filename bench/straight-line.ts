// Nanoseconds for a loop of twelve steps in `Result.run`, and with `orThrow`, to its end or to a `Left`.
import assert from 'node:assert/strict'
import { LocalDate, orThrow, Result } from 'civil-ts'
import { makeInputs } from './inputs.js'
import { time } from './timing.js'

const { dates, impossible } = makeInputs(1000).inputs

const LOOPS: Record<string, (text: string) => number | string> = {
  'Result.run': (text) => {
    const result = Result.run((ok) => {
      const start = ok(LocalDate.fromIso(text))
      let days = 0
      for (let months = 1; months <= 12; months++) days += ok(LocalDate.plus({ months })(start)).day
      return days
    })
    return result._tag === 'Right' ? result.right : result.left.message
  },
  orThrow: (text) => {
    try {
      const start = orThrow(LocalDate.fromIso(text))
      let days = 0
      for (let months = 1; months <= 12; months++)
        days += orThrow(LocalDate.plus({ months })(start)).day
      return days
    } catch (error) {
      return (error as Error).message
    }
  },
}

const results: Record<string, number> = {}
for (const [ending, texts] of Object.entries({ 'to its end': dates, 'to a Left': impossible })) {
  const [own, other] = Object.values(LOOPS).map((loop) => texts.map(loop))
  assert.deepEqual(own, other)
  for (const [name, loop] of Object.entries(LOOPS))
    results[`${ending}: ${name}`] = time(() => texts.map(loop), undefined, 300) / texts.length
}
console.log(JSON.stringify(results))
