import assert from 'node:assert/strict'
import { setTimeout } from 'node:timers/promises'
import type { Page } from 'puppeteer-core'
import { firstExampleOf } from '../../scripts/readme.js'
import { hashOf } from '../playground/address.js'
import { shows, textOf, visit } from './browsers.js'

export const RESULT = 'output[aria-busy=false]'
const EDITOR = '.cm-content'

export const resultOn = (page: Page): Promise<string> => textOf(page, RESULT)

export const press = (page: Page, label: string): Promise<void> =>
  page.locator(`.playground button::-p-text(${label})`).click()

export const selectCode = async (page: Page): Promise<void> => {
  await page.focus(EDITOR)
  await page.keyboard.down('Control')
  await page.keyboard.press('a')
  await page.keyboard.up('Control')
}

const type = async (page: Page, code: string): Promise<void> => {
  await selectCode(page)
  await page.keyboard.sendCharacter(code)
  await page.waitForSelector('output[aria-busy=true]')
}

const openDraft = async (page: Page, code: string): Promise<void> =>
  assert.deepEqual(
    await page.select('.playground select', hashOf(code)),
    [hashOf(code)],
    `no draft holds ${code}`,
  )

const ANSWERS: readonly (readonly [code: string, shown: RegExp])[] = [
  [
    "import * as Dates from 'civil-ts/LocalDate'\nconst days: number = 2\nDates.plus({ days })(Dates.epoch)",
    /^E\.right\(LocalDate 1970-01-03\)$/,
  ],
  [
    "pipe(t.array(C.DurationFromISOString).decode(['PT90M']), E.map((all) => all.length))",
    /^E\.right\(1\)$/,
  ],
  ["import fc from 'fast-check'\nfc.sample(arbitrary.localDate(), 3).length", /^3$/],
  ["LocalDate.fromIso('2023-02-30')", /^E\.left\(\{.*day must be 1 to 28/s],
  ["console.log(1)\nthrow new Error('<b>bold</b>')", /^1\nError: <b>bold<\/b>$/],
  ['const = 1', /^SyntaxError: .*\(1:7\)$/],
  [
    "import { z } from 'luxon'\nz",
    /^Error: the playground has no module "luxon". It has: .*fp-ts\/TaskEither/,
  ],
  [
    "import * as Days from 'civil-ts/direct/LocalDate'\nimport * as A from 'fp-ts/Array'\nA.map(Days.plus({ days: 1 }))([Days.epoch])",
    /^\[LocalDate 1970-01-02\]$/,
  ],
  [
    'Interval.steps({ days: 1 })(Interval.from(LocalDate.epoch))',
    /LocalDate 1970-01-05,\s+…\s+\]\)$/,
  ],
  ['console.table([{ day: LocalDate.epoch }])', /^0: \{ day: LocalDate 1970-01-01 \}$/],
  [
    "for (let n = 0; n < 300; n++) console.log(n)\nthrow new Error('late')",
    /are shown\.\nError: late$/,
  ],
  ['const a = 1', /^No output/],
  ["console.assert(true, 'no')\nconsole.assert(1 > 2, 'order', 3)", /^Assertion failed: order 3$/],
  [
    'new Promise((done) => setTimeout(done, 50, LocalDate.epoch))',
    /^Promise LocalDate 1970-01-01$/,
  ],
  [
    "console.log('is', Promise.resolve(1))\nPromise.reject(new Error('no'))",
    /^(?=.*is Promise 1)(?=.*Error: no)/s,
  ],
  ["new Map().get('a')\nconsole.log('é')", /^undefined\né$/],
  ['for (;;) console.log(0)', /^(0\n){200}Only the first 200 .*$/],
]

const checkAnswers = async (page: Page): Promise<void> => {
  await visit(page, '/playground.html')
  assert.equal(await resultOn(page), firstExampleOf('README.md').prints)
  await page.waitForSelector('::-p-aria(Code[role="textbox"])')
  for (const [code, shown] of ANSWERS) {
    await type(page, code)
    assert.match(await resultOn(page), shown)
  }
  // The last of those was stopped, which must show with no scrolling.
  await shows(page, '#status', 'Stopped after 3 seconds.')
  const status = await (await page.$('#status'))?.boundingBox()
  assert(status && status.y > 0 && status.y + status.height < 400)

  // The page takes an edit, and answers it, while the loop is still running.
  await type(page, "console.log('looping')\nfor (;;) {}")
  await shows(page, 'output[aria-busy=true]', 'looping')
  await type(page, '6 * 7')
  assert.equal(await resultOn(page), '42')
}

const checkKept = async (page: Page): Promise<void> => {
  const code = "'📅 ' + 6 * 9"
  const isKept = async (): Promise<void> => {
    assert.equal(await resultOn(page), "'📅 54'")
    assert.equal(await textOf(page, EDITOR), code)
  }
  const follow = (link: string) => page.$eval(link, (node) => (node as HTMLElement).click())
  const leave = async (): Promise<void> => {
    await follow('.VPNavBarMenuLink[href*=getting-started]')
    await page.waitForSelector(EDITOR, { hidden: true })
  }
  await type(page, code)
  await page.reload()
  await isKept()
  await leave()
  await page.goBack()
  await isKept()
  await leave()
  await follow('.VPNavBarMenuLink[href*=playground]')
  await isKept()

  for (const link of ['a.header-anchor', '.VPNavBarMenuLink.active', 'a.VPSkipLink']) {
    await follow(link)
    await setTimeout(200)
    assert.equal(await page.evaluate(() => location.hash), hashOf(code), link)
  }

  await leave()
  await page.locator('.open-example a').click()
  assert.notEqual(await resultOn(page), "'📅 54'")
  await type(page, '111 * 2')
  await leave()
  await page.$$eval('.open-example a', (links) => (links[1] as HTMLElement).click())
  await resultOn(page)
  await type(page, '111 * 3')
  await press(page, 'Sample')
  await shows(page, RESULT, firstExampleOf('README.md').prints)
  for (const [draft, shown] of [
    [code, "'📅 54'"],
    ['111 * 2', '222'],
    ['111 * 3', '333'],
  ] as const) {
    await openDraft(page, draft)
    await shows(page, RESULT, shown)
  }
  await type(page, code)
  await isKept()
}

const checkShared = async (page: Page, newTab: () => Promise<Page>): Promise<void> => {
  let runs = 0
  const address = await page.evaluate(() => location.href)
  const other = await newTab()
  other.on('workercreated', () => runs++)
  await other.goto(address)
  await shows(other, '#status', 'This code came from a link')

  // Neither an edit nor a reload is a request to run it.
  await other.focus(EDITOR)
  await other.keyboard.press('End')
  await other.keyboard.sendCharacter(" + '!'")
  await other.waitForFunction((first) => location.href !== first, {}, address)
  await other.reload({ waitUntil: 'networkidle0' })
  assert.deepEqual([await resultOn(other), runs], ['', 0])
  await press(other, 'Run')
  await shows(other, RESULT, "'📅 54!'")

  // Nor does a link run in a tab that is already open.
  await visit(other, `/playground.html${hashOf('7 * 7')}`)
  await shows(other, '#status', 'This code came from a link')
  assert.deepEqual([await textOf(other, EDITOR), runs], ['7 * 7', 1])
  // What is typed on top of a link is kept too, and still waits for Run.
  await other.focus(EDITOR)
  await other.keyboard.press('End')
  await other.keyboard.sendCharacter('0')
  await press(other, 'Sample')
  await openDraft(other, '7 * 70')
  await shows(other, '#status', 'This code came from a link')
  assert.equal(await textOf(other, EDITOR), '7 * 70')
  await visit(other, '/playground.html#code=%%%')
  await shows(other, '#status', 'The code in this link is damaged')
  await other.close()
}

/** Chromium ignores more than 200 changes of the address in ten seconds. */
const checkHeldKey = async (page: Page): Promise<void> => {
  await page.bringToFront()
  await type(page, '// ')
  for (let count = 0; count < 250; count++) await page.keyboard.down('x')
  await page.keyboard.up('x')
  await page.reload()
  assert.equal(await textOf(page, EDITOR), `// ${'x'.repeat(250)}`)
}

const checkOracle = async (page: Page): Promise<void> => {
  await visit(page, '/docs/testing.html')
  await page.locator('.open-example a').click()
  assert.equal(await resultOn(page), 'true')
  assert.match(await textOf(page, EDITOR), /oracle\.plusMonths/)
}

export const checkPlayground = async (page: Page, newTab: () => Promise<Page>): Promise<void> => {
  for (const check of [checkAnswers, checkKept, checkShared, checkHeldKey, checkOracle])
    await check(page, newTab)
}
