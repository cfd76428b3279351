// The playground's main path, in Firefox.
import assert from 'node:assert/strict'
import type { Page } from 'puppeteer-core'
import { firstExampleOf } from '../../scripts/readme.js'
import { launchFirefox, shows } from './browsers.js'
import { press, RESULT, resultOn, selectCode } from './playground.js'

const type = async (page: Page, code: string): Promise<void> => {
  await selectCode(page)
  await page.keyboard.type(code)
}

/** Half-typed code may give a result first. */
const gives = async (page: Page, result: string): Promise<void> => {
  await shows(page, RESULT, result)
  assert.equal(await resultOn(page), result)
}

export const checkFirefox = async (origin: string): Promise<void> => {
  const browser = await launchFirefox()
  try {
    const page = await browser.newPage()
    await page.goto(`${origin}/playground.html`)
    await gives(page, firstExampleOf('README.md').prints)
    await type(page, 'for (;;) {}')
    await shows(page, '#status', 'Stopped after')
    await type(page, "LocalDate.fromIso('2024-060')")
    await gives(page, 'E.right(LocalDate 2024-02-29)')
    const shared = await page.evaluate(() => location.href)
    await page.reload()
    await gives(page, 'E.right(LocalDate 2024-02-29)')

    await page.goto(`${origin}/docs/spreadsheets.html`)
    await page.click('.open-example a')
    await shows(page, RESULT, "E.right('2023-02-17T18:00:00')")

    const other = await browser.newPage()
    await other.goto(shared)
    await shows(other, '#status', 'This code came from a link')
    await press(other, 'Run')
    await shows(other, RESULT, 'E.right(LocalDate 2024-02-29)')
  } finally {
    await browser.close()
  }
}
