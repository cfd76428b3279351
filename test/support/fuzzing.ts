import fc from 'fast-check'
import { test } from 'vitest'

/** `npm run fuzz` shares ten minutes, or MINUTES, among the fuzz tests; otherwise each runs once. */
const MINUTES = import.meta.env.MODE === 'fuzz' ? Number(process.env.MINUTES ?? 10) : 0

const timings = new Map()

/** Runs a call, and under `npm run fuzz` keeps its time and the slowest input of its function. */
export const timed = (name, input, call) => {
  if (!MINUTES) return call()
  const clock = () => {
    const start = performance.now()
    call()
    return performance.now() - start
  }
  const entry = timings.get(name) ?? { times: [], slowest: 0 }
  timings.set(name, entry)
  let time = clock()
  // A pause of the collector, or a first use of a zone, does not come twice.
  if (time > entry.slowest) time = Math.min(time, clock(), clock())
  if (time > entry.slowest) Object.assign(entry, { slowest: time, input: fc.stringify(input) })
  if (entry.times.length < 10_000) entry.times.push(time)
  return call()
}

const reportSlowest = () => {
  const rows = [...timings].map(([name, { times, slowest, input }]) => ({
    name,
    slowest,
    input,
    ratio: slowest / times.toSorted((a, b) => a - b)[times.length >> 1],
  }))
  const lines = rows
    .sort((a, b) => b.slowest - a.slowest)
    .map(
      ({ name, ratio, slowest, input }) =>
        `${name}: ${ratio.toFixed(0)}× the median, ${slowest.toFixed(2)} ms, on ${input.replace(/\s+/g, ' ').slice(0, 120)}\n`,
    )
  process.stdout.write(lines.join(''))
  timings.clear()
}

export const fuzz = (name, share, runs, property) =>
  test(name, { timeout: 900_000 }, async () => {
    const end = Date.now() + MINUTES * share * 60_000
    let { seed } = fc.readConfigureGlobal()
    do {
      fc.assert(property, { seed: seed++, numRuns: runs })
      await new Promise(setImmediate)
    } while (Date.now() < end)
    reportSlowest()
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

/** A text after up to three small edits, now and then a long run of one piece. */
export const mutated = (texts) => {
  const piece = fc.constantFrom('', '', ...PIECES)
  const insert = fc.oneof(
    { weight: 30, arbitrary: piece },
    { weight: 1, arbitrary: piece.map((each) => ''.padEnd(900, each)) },
  )
  return fc
    .tuple(texts, fc.array(fc.tuple(fc.nat(), fc.nat(2), insert), { maxLength: 3 }))
    .map(([text, edits]) =>
      edits.reduce(
        (now, [at, length, piece]) =>
          now.slice(0, at % (now.length + 1)) + piece + now.slice((at % (now.length + 1)) + length),
        text,
      ),
    )
}
