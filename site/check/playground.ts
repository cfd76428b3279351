import assert from 'node:assert/strict'
import type { Page } from 'playwright-core'
import { firstExampleOf } from '../../scripts/readme.js'
import { hashOf } from '../playground/address.js'

export const resultOn = (page: Page): Promise<string> =>
  page.locator('output[aria-busy=false]').innerText()

const editorOn = (page: Page) => page.getByRole('textbox', { name: 'Code' })

export const type = async (page: Page, code: string): Promise<void> => {
  await editorOn(page).press('ControlOrMeta+a')
  await page.keyboard.insertText(code)
  await page.waitForSelector('output[aria-busy=true]')
}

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
  ["new Map().get('a')\nconsole.log('é')", /^undefined\né$/],
  ['for (;;) console.log(0)', /^(0\n){200}Only the first 200 .*$/],
]

const checkAnswers = async (page: Page): Promise<void> => {
  await page.goto('/playground.html')
  assert.equal(await resultOn(page), firstExampleOf('README.md').prints)
  for (const [code, shown] of ANSWERS) {
    await type(page, code)
    assert.match(await resultOn(page), shown)
  }
  // The last of those was stopped, which must show with no scrolling.
  const status = await page.getByText('Stopped after 3 seconds.').boundingBox()
  assert(status && status.y > 0 && status.y + status.height < 400)

  // The page takes an edit, and answers it, while the loop is still running.
  await type(page, "console.log('looping')\nfor (;;) {}")
  await page.locator('output[aria-busy=true]').getByText('looping').waitFor()
  await type(page, '6 * 7')
  assert.equal(await resultOn(page), '42')
}

const checkKept = async (page: Page): Promise<void> => {
  const code = "'📅 ' + 6 * 9"
  const isKept = async (): Promise<void> => {
    assert.equal(await resultOn(page), "'📅 54'")
    assert.equal(await editorOn(page).innerText(), code)
  }
  const leave = async (): Promise<void> => {
    await page.getByRole('link', { name: 'Manual', exact: true }).click()
    await editorOn(page).waitFor({ state: 'detached' })
  }
  await type(page, code)
  await page.reload()
  await isKept()
  await leave()
  await page.goBack()
  await isKept()
  await leave()
  await page.getByRole('link', { name: 'Playground', exact: true }).click()
  await isKept()

  const links = ['a.header-anchor', '.VPNavBarMenuLink.active', 'a.VPSkipLink']
  for (const link of links) {
    await page
      .locator(link)
      .first()
      .evaluate((node: HTMLElement) => node.click())
    await page.waitForTimeout(200)
    assert.equal(await page.evaluate(() => location.hash), hashOf(code), link)
  }

  await leave()
  await page.locator('.open-example a').first().click()
  assert.notEqual(await resultOn(page), "'📅 54'")
  await type(page, '1 + 1')
  const press = async (name: string, shown: string): Promise<void> => {
    await page.getByRole('button', { name }).click()
    await page.locator('output[aria-busy=false]').getByText(shown).waitFor()
  }
  await press('My draft', '📅 54')
  await press('Sample', firstExampleOf('README.md').prints.split('\n')[0] ?? '')
  await press('My draft', '2')
  await type(page, code)
  await isKept()
}

const checkShared = async (page: Page): Promise<void> => {
  let runs = 0
  const other = await page.context().newPage()
  other.on('worker', () => runs++)
  await other.goto(page.url(), { waitUntil: 'networkidle' })
  await other.getByText('This code came from a link').waitFor()
  // Neither an edit nor a reload is a request to run it.
  await editorOn(other).press('End')
  await other.keyboard.insertText(" + '!'")
  await other.waitForURL(({ href }) => href !== page.url())
  await other.reload({ waitUntil: 'networkidle' })
  assert.deepEqual([await resultOn(other), runs], ['', 0])
  await other.getByRole('button', { name: 'Run' }).click()
  await other.getByText("'📅 54!'").waitFor()

  // Nor does a link run in a tab that is already open.
  await other.goto(`/playground.html${hashOf('7 * 7')}`)
  await other.getByText('This code came from a link').waitFor()
  assert.deepEqual([await editorOn(other).innerText(), runs], ['7 * 7', 1])
  await other.goto('/playground.html#code=%%%')
  await other.getByText('The code in this link is damaged').waitFor()
  await other.close()
}

export const checkPlayground = async (page: Page): Promise<void> => {
  for (const check of [checkAnswers, checkKept, checkShared]) await check(page)
}
