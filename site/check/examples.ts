// Runs what the button of every example opens, and compares the result with the example's comments.
import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import type { Page } from 'puppeteer-core'
import { firstExampleOf } from '../../scripts/readme.js'
import { withResults } from '../../scripts/results.js'
import { codeIn } from '../playground/address.js'
import { evaluate } from '../playground/evaluate.js'
import { inspect } from '../playground/inspect.js'
import { visit } from './browsers.js'
import { resultOn } from './playground.js'

/** The examples that show a result, but need a database, a web server, a file or a large package. */
const WITHOUT_BUTTON: Readonly<Record<string, number>> = {
  'docs/codecs.md': 1,
  'docs/databases.md': 3,
  'docs/front-ends.md': 4,
  'docs/recipes.md': 1,
  'docs/recurrence.md': 1,
  'docs/servers.md': 1,
  'docs/testing.md': 1,
  'docs/working-days.md': 1,
}

const outputOf = async (code: string): Promise<string> => {
  const lines: string[] = []
  await evaluate(code, (value) => lines.push(inspect(value)))
  return lines.join('\n')
}

/** The output of the code with each expression replaced by what its comment says. */
const documented = async (code: string): Promise<string> => {
  if (!code.includes('// =>')) return firstExampleOf('README.md').prints
  return outputOf(withResults(code, (_, shown) => `0, (${shown})`))
}

const checkPage = async (page: Page, file: string): Promise<number> => {
  await visit(page, `/${file.replace(/^README/, 'index').replace(/\.md$/, '.html')}`)
  const bare = await page.$$eval(
    '.vp-doc div.language-ts:not(:has(+ .open-example))',
    (all) => all.filter(({ textContent }) => textContent?.includes('// =>')).length,
  )
  assert.equal(bare, WITHOUT_BUTTON[file] ?? 0, `${file} has examples with no button`)

  const hashes = await page.$$eval('.open-example a', (all) =>
    all.filter(({ text }) => text.includes('Open in playground')).map(({ hash }) => hash),
  )
  const count = hashes.length
  assert(count > 0 || bare > 0 || !/^\/\/ =>/m.test(readFileSync(file, 'utf8')))
  for (const [at, hash] of hashes.entries()) {
    const code = codeIn(hash) ?? ''
    // A press takes a second. The others run here, through the same code as in the browser.
    const isPressed = at === 0 || /^import .* from '(?!civil-ts)/m.test(code)
    if (isPressed) await page.locator(`.open-example a[href$="${hash}"]`).click()
    const shown = isPressed ? await resultOn(page) : await outputOf(code)
    assert.equal(shown, await documented(code), `${file}:\n${code}\nshows\n${shown}`)
    if (isPressed) await page.goBack()
  }
  return count
}

export const checkExamples = async (page: Page): Promise<void> => {
  const files = readdirSync('docs', { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`)
  let count = 0
  for (const file of ['README.md', ...files]) count += await checkPage(page, file)
  console.log(`${count} examples open in the playground, and show their results`)
}
