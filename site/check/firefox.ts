// The playground's main path. Playwright needs a patched Firefox, so Puppeteer drives Debian's.
import puppeteer, { type Page } from 'puppeteer-core'
import { programNamed } from './browsers.js'
import { firstExampleOf } from '../../scripts/readme.js'

const shows = (page: Page, selector: string, text: string): Promise<unknown> =>
  page.waitForFunction(
    (own, wanted) => document.querySelector<HTMLElement>(own)?.innerText.startsWith(wanted),
    {},
    selector,
    text,
  )

const hasResult = (page: Page, text: string) => shows(page, 'output[aria-busy=false]', text)

const type = async (page: Page, code: string): Promise<void> => {
  await page.click('.cm-content')
  await page.keyboard.down('Control')
  await page.keyboard.press('a')
  await page.keyboard.up('Control')
  await page.keyboard.type(code)
}

export const checkFirefox = async (origin: string): Promise<void> => {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: programNamed('firefox-esr', 'FIREFOX'),
  })
  try {
    const page = await browser.newPage()
    await page.goto(`${origin}/playground.html`)
    await hasResult(page, firstExampleOf('README.md').prints)
    await type(page, 'for (;;) {}')
    await shows(page, '#status', 'Stopped')
    await type(page, "LocalDate.fromIso('2024-060')")
    await hasResult(page, 'E.right(LocalDate 2024-02-29)')
    const shared = await page.evaluate(() => location.href)
    await page.reload()
    await hasResult(page, 'E.right(LocalDate 2024-02-29)')

    await page.goto(`${origin}/docs/spreadsheets.html`)
    await page.click('.open-example a')
    await hasResult(page, "E.right('2023-02-17T18:00:00')")

    const other = await browser.newPage()
    await other.goto(shared)
    await shows(other, '#status', 'This code came from a link')
    await other.click('.playground button')
    await hasResult(other, 'E.right(LocalDate 2024-02-29)')
  } finally {
    await browser.close()
  }
}
