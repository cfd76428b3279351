// Starts the site by its own command, and uses it in Chromium as a reader would.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer, type AddressInfo } from 'node:net'
import { createInterface } from 'node:readline'
import type { Page } from 'playwright-core'
import { launchChromium } from './chromium.js'
import { firstExampleOf } from './readme.js'

const SCREENS = { wide: { width: 1440, height: 900 }, narrow: { width: 375, height: 740 } }
const PICTURED = ['index', 'docs/getting-started', 'docs/api/Interval', 'playground']

const freePort = async (): Promise<number> => {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address() as AddressInfo
  await once(probe.close(), 'close')
  return port
}

const port = await freePort()
const origin = `http://127.0.0.1:${port}`

const checkSearch = async (page: Page): Promise<void> => {
  await page.goto(origin, { waitUntil: 'networkidle' })
  await page.getByRole('button', { name: 'Search' }).click()
  await page.getByPlaceholder('Search').fill('stepContaining')
  await page.getByRole('option').filter({ hasText: 'Interval.stepContaining' }).first().click()
  await page.waitForURL('**/docs/api/Interval.html#intervalstepcontaining')
}

const checkPlayground = async (page: Page): Promise<void> => {
  const result = (): Promise<string> => page.locator('output[aria-busy=false]').innerText()
  const type = async (code: string): Promise<void> => {
    await page.getByRole('textbox', { name: 'Code' }).press('ControlOrMeta+a')
    await page.keyboard.insertText(code)
    await page.waitForSelector('output[aria-busy=true]')
  }
  const resultOf = (code: string): Promise<string> => type(code).then(result)

  await page.goto(`${origin}/playground.html`)
  assert.equal(await result(), firstExampleOf('README.md').prints)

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
    ["import { z } from 'zod'\nz", /^Error: the playground has no module "zod"$/],
    ['for (;;) console.log(0)', /^(0\n){200}Only the first 200 .*\nStopped after 3 seconds\.$/],
  ]
  for (const [code, shown] of ANSWERS) assert.match(await resultOf(code), shown)

  // The page takes an edit, and answers it, while the loop is still running.
  await type("console.log('looping')\nfor (;;) {}")
  await page.locator('output[aria-busy=true]').getByText('looping').waitFor()
  assert.equal(await resultOf('6 * 7'), '42')
}

const checkScreens = async (page: Page): Promise<void> => {
  for (const [screen, size] of Object.entries(SCREENS)) {
    await page.setViewportSize(size)
    for (const name of PICTURED) {
      await page.goto(`${origin}/${name}.html`, { waitUntil: 'networkidle' })
      await page.screenshot({ path: `.cache/site/${screen}-${name.replaceAll('/', '-')}.png` })
      const width = await page.evaluate(() => document.documentElement.scrollWidth)
      assert(width <= size.width, `${name} is wider than a ${screen} screen`)
    }
  }
}

// In a group of its own, so that the server ends with npm.
const site = spawn('npm', ['run', '-s', 'site', '--', '--port', `${port}`], {
  detached: true,
  stdio: ['ignore', 'pipe', 'inherit'],
})

const served = async (): Promise<void> => {
  for await (const line of createInterface(site.stdout)) {
    console.log(line)
    if (line.includes(`:${port}`)) return
  }
  assert.fail('the site did not start')
}

try {
  await served()
  const browser = await launchChromium()
  try {
    const context = await browser.newContext({ viewport: SCREENS.wide })
    const faults: string[] = []
    await context.route(
      (url) => url.origin !== origin,
      (route) => {
        faults.push(`it asked for ${route.request().url()}`)
        return route.abort()
      },
    )
    context.on('response', (response) => {
      if (response.status() >= 400) faults.push(`${response.url()} is missing`)
    })
    context.on('weberror', (error) => faults.push(String(error.error())))
    const page = await context.newPage()
    for (const check of [checkSearch, checkPlayground, checkScreens]) await check(page)
    assert.deepEqual(faults, [])
    console.log('search and the playground work, and nothing comes from the network')
  } finally {
    await browser.close()
  }
} finally {
  if (site.pid && site.exitCode === null) process.kill(-site.pid)
}
