import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import * as civil from 'civil-ts'
import { expect, test } from 'vitest'
import { EXPORTS } from '../../scripts/public-api.js'
import { PAGES, programsOf, runExamples, SERVED, textOf, withPrelude } from '../support/docs.js'

test.each([
  ...PAGES.filter((page) => !SERVED.includes(page)).flatMap(programsOf),
  ...EXPORTS.filter(({ examples }) => examples.length > 0).map(({ module, name, examples }) => [
    `${module}.${name}`,
    withPrelude(examples.join('\n')),
  ]),
])('the examples of %s give what they show', (_, code) => runExamples(code))

test.each(PAGES)('the links and the names in %s exist', (page) => {
  const links = [...textOf(page).matchAll(/\]\(([^)#:]+)[)#]/g)].map(([, link]) =>
    join(dirname(page), link),
  )
  expect(links.filter((link) => !existsSync(link))).toEqual([])
  // The first column of the migration page has the names of other libraries.
  const own = page.includes('migration') ? textOf(page).replace(/^\|.*?\|/gm, '') : textOf(page)
  const names = [...own.matchAll(/(?<![.\w])([A-Z]\w+)\.(?!ts\b)([a-zA-Z]\w*)/g)].filter(
    ([, module]) => module in civil,
  )
  expect(
    names.filter(([, module, name]) => !(name in civil[module])).map(([name]) => name),
  ).toEqual([])
})
