import * as civil from 'civil-ts'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { mutated } from '../support/fuzzing.js'
import { READERS } from '../support/readers.js'

const CHOICES = {
  order: ['dmy', 'mdy', 'ymd'],
  gap: ['earlier', 'later'],
  mismatch: ['keepInstant', 'keepWall'],
  zone: ['UTC'],
  firstYear: [1930],
  clock: ['h:mm', 'm:ss'],
  unit: ['seconds'],
}

/** Every way to take a message's advice, or nothing if it gives none. */
const waysFor = (message, own) => {
  const why = message.slice(message.lastIndexOf('"') + 1)
  const [, named] = /\b([A-Z]\w+\.[a-z]\w+)/.exec(why) ?? []
  const [, option] = /\bset (\w+)/.exec(why) ?? []
  if (!named && !option) return undefined
  const [type, name] = (named ?? own).split('.')
  const base = name === 'parseLoose' && type !== 'Duration' ? { locale: 'fr' } : undefined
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
