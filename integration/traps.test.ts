import { expect, test } from 'vitest'
import { complaintsAbout } from '../test/support/compile.js'
import { textOf } from '../test/support/docs.js'

const MISTAKES = [
  'export const less = a < a',
  "export const joined = 'due ' + a",
  'export const shown = `${a}`',
  'export const changed = { ...a, day: 1 }',
  'export interface Mine extends LocalDate { who: string }',
]

test("the page quotes the compiler's own messages", () => {
  const source = [
    "import type { LocalDate } from 'civil-ts'",
    'declare const a: LocalDate',
    ...MISTAKES,
  ]
  const quoted = Array.from(
    textOf('docs/traps.md').matchAll(/^\| ([A-Z]\w+ \S.*?) +\|/gm),
    ([, text]) => text,
  )
  expect(complaintsAbout({ traps: source.join('\n') }, 'integration')).toEqual(
    quoted.map((text) => expect.stringContaining(text)),
  )
})

test('the page has at most 500 words', () => {
  expect(textOf('docs/traps.md').match(/\S*\w\S*/g).length).toBeLessThanOrEqual(500)
})
