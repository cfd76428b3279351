// Bundles the built package into a page, and drives it in Chromium under a strict security policy.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { build } from 'esbuild'
import { launchChromium, textOf } from './browsers.js'

const TYPED = {
  date: '2024-02-29',
  time: '17:30:09.5',
  'datetime-local': '2025-05-21T12:00',
  month: '2024-02',
  week: '2020-W53',
}

const { outputFiles } = await build({
  entryPoints: ['site/check/library-page.ts'],
  bundle: true,
  format: 'esm',
  write: false,
})
const html = `<!doctype html><meta charset="utf-8">${Object.keys(TYPED)
  .map((type) => `<input type="${type}" step="any">`)
  .join('')}
<button>Decode</button><script type="module" src="page.js"></script>`

const server = createServer(({ url }, response) => {
  const isScript = url === '/page.js'
  response.writeHead(200, {
    'content-type': isScript ? 'text/javascript' : 'text/html',
    'content-security-policy': "default-src 'self'",
  })
  response.end(isScript ? outputFiles[0]?.text : html)
})
await once(server.listen(0, '127.0.0.1'), 'listening')

const browser = await launchChromium()
try {
  const page = await browser.newPage()
  page.on('pageerror', console.error)
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`)
  for (const [type, text] of Object.entries(TYPED))
    await page.$eval(
      `input[type=${type}]`,
      (input, value) => ((input as HTMLInputElement).value = value),
      text,
    )
  await page.click('button')
  assert.deepEqual(JSON.parse(await textOf(page, 'output')), {
    blocksEval: true,
    date: '2024-02-29',
    time: '17:30:09.5',
    zoned: '2025-05-21T12:00:00+10:30[Australia/Lord_Howe]',
    month: '[year=2024, month=2]',
    week: '[weekYear=2020, week=53]',
    pattern: '29 февраля 2024',
    locale: 'jeudi 29 février 2024',
    loose: '2023-03-03',
    compared: 12_000,
    disagreements: [],
  })
  console.log(
    `${await browser.version()}: inputs, zones and locales work, and Temporal agrees on 12,000 answers`,
  )
} finally {
  await browser.close()
  server.close()
}
