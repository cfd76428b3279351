import fc from 'fast-check'
import { test } from 'vitest'

/** `npm run fuzz` shares ten minutes among the fuzz tests; otherwise each runs one seeded round. */
const MINUTES = import.meta.env.MODE === 'fuzz' ? 10 : 0

export const fuzz = (name, share, runs, property) =>
  test(name, { timeout: 900_000 }, async () => {
    const end = Date.now() + MINUTES * share * 60_000
    let { seed } = fc.readConfigureGlobal()
    do {
      fc.assert(property, { seed: seed++, numRuns: runs })
      await new Promise(setImmediate)
    } while (Date.now() < end)
  })

const PIECES = [
  ..."0123456789-+:./,TtZzWP[]!'\\ yMdHmsSaEeDYU#*?|",
  '00',
  '24',
  '60',
  '99',
  '999999',
  ' BC',
  '\0',
  '\n',
  '\u202f',
  '٣',
  '３',
  '😀',
  '\ud83d',
  'İ',
  '__proto__',
  'constructor',
]

/** A text after up to three small edits. */
export const mutated = (texts) =>
  fc
    .tuple(
      texts,
      fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom('', '', ...PIECES)), { maxLength: 3 }),
    )
    .map(([text, edits]) =>
      edits.reduce(
        (now, [at, length, piece]) =>
          now.slice(0, at % (now.length + 1)) + piece + now.slice((at % (now.length + 1)) + length),
        text,
      ),
    )
