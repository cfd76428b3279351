// The playground's main path, in Firefox.
import assert from 'node:assert/strict'
import { firstExampleOf } from '../../scripts/readme.js'
import { launchFirefox } from './browsers.js'
import { resultOn, type } from './playground.js'

export const checkFirefox = async (origin: string): Promise<void> => {
  const browser = await launchFirefox()
  try {
    const page = await browser.newPage()
    await page.goto(`${origin}/playground.html`)
    assert.equal(await resultOn(page), firstExampleOf('README.md').prints)
    await type(page, 'for (;;) {}')
    await page.getByText('Stopped after').waitFor()
    await type(page, "LocalDate.fromIso('2024-060')")
    assert.equal(await resultOn(page), 'E.right(LocalDate 2024-02-29)')
    const shared = await page.evaluate(() => location.href)
    await page.reload()
    assert.equal(await resultOn(page), 'E.right(LocalDate 2024-02-29)')

    await page.goto(`${origin}/docs/spreadsheets.html`)
    await page.locator('.open-example a').first().click()
    assert.match(await resultOn(page), /^E\.right\('2023-02-17T18:00:00'\)/)

    const other = await browser.newPage()
    await other.goto(shared)
    await other.getByText('This code came from a link').waitFor()
    await other.getByRole('button', { name: 'Run' }).click()
    await other.getByText('E.right(LocalDate 2024-02-29)').waitFor()
  } finally {
    await browser.close()
  }
}
