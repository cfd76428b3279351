// Builds and starts the site, and uses it in Chromium and Firefox as a reader would.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer, type AddressInfo } from 'node:net'
import { createInterface } from 'node:readline'
import type { Page } from 'puppeteer-core'
import { launchChromium, shows } from './browsers.js'
import { checkExamples } from './examples.js'
import { checkFirefox } from './firefox.js'
import { checkLooks, SCREENS } from './looks.js'
import { checkPlayground } from './playground.js'
import { checkSearch } from './search.js'

const freePort = async (): Promise<number> => {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address() as AddressInfo
  await once(probe.close(), 'close')
  return port
}

const port = await freePort()
const origin = `http://127.0.0.1:${port}`

// In a group of its own, so that the server ends with npm.
const site = spawn('npm', ['start', '-s', '--prefix', 'site', '--', '--port', `${port}`], {
  detached: true,
  stdio: ['ignore', 'pipe', 'inherit'],
})

const served = async (): Promise<void> => {
  for await (const line of createInterface(site.stdout)) {
    console.log(line)
    if (line.includes(origin)) return
  }
  assert.fail('the site did not start')
}

try {
  await served()
  // The whole of 127.0.0.0/8 is this machine, so a server on every address would answer here too.
  await assert.rejects(fetch(`http://127.0.0.2:${port}/`), 'the site listens beyond 127.0.0.1')
  const browser = await launchChromium()
  try {
    const faults: string[] = []
    const newTab = async (): Promise<Page> => {
      const page = await browser.newPage()
      page.on('request', (request) => {
        const url = new URL(request.url())
        if (url.origin !== origin && url.protocol !== 'data:') faults.push(`it asked for ${url}`)
      })
      page.on('response', (response) => {
        if (response.status() >= 400) faults.push(`${response.url()} is missing`)
      })
      page.on('pageerror', (error) => faults.push(String(error)))
      await page.setViewport(SCREENS.wide)
      return page
    }
    for (const check of [checkSearch, checkPlayground, checkLooks, checkExamples]) {
      const page = await newTab()
      await page.goto(origin)
      await check(page, newTab)
      await page.close()
      assert.deepEqual([...new Set(faults)], [])
    }
    const lost = await browser.newPage()
    for (const path of ['/nowhere', '/docs/nowhere.html']) {
      assert.equal((await lost.goto(origin + path))?.status(), 404)
      await shows(lost, '.NotFound .code', '404')
    }
    console.log('in Chromium, search and the playground work, and nothing comes from the network')
  } finally {
    await browser.close()
  }
  await checkFirefox(origin)
  console.log('the playground works in Firefox')
} finally {
  if (site.pid && site.exitCode === null) process.kill(-site.pid)
}
