import assert from 'node:assert/strict'
import { mkdirSync } from 'node:fs'
import type { Page } from 'puppeteer-core'
import { visit } from './browsers.js'
import { RESULT } from './playground.js'

export const SCREENS = {
  wide: { width: 1440, height: 900 },
  laptop: { width: 1280, height: 720 },
  narrow: { width: 375, height: 740 },
}
const PICTURED = ['index', 'docs/getting-started', 'docs/api/Interval', 'playground']

const checkScreens = async (page: Page): Promise<void> => {
  mkdirSync('.cache/site', { recursive: true })
  for (const [screen, size] of Object.entries(SCREENS)) {
    await page.setViewport(size)
    for (const name of PICTURED) {
      await visit(page, `/${name}.html`)
      if (name === 'playground') await page.waitForSelector(RESULT)
      await page.screenshot({ path: `.cache/site/${screen}-${name.replaceAll('/', '-')}.png` })
      const width = await page.evaluate(() => document.documentElement.scrollWidth)
      assert(width <= size.width, `${name} is wider than a ${screen} screen`)
    }
  }
}

const checkCodeFits = async (page: Page): Promise<void> => {
  for (const size of [SCREENS.laptop, SCREENS.wide]) {
    await page.setViewport(size)
    for (const name of ['index', 'docs/recipes', 'docs/getting-started', 'docs/working-days']) {
      await visit(page, `/${name}.html`)
      const blocks = await page.$$eval('.vp-doc pre', (all) =>
        all.map((pre) => [pre.scrollWidth > pre.clientWidth, pre.textContent]),
      )
      assert(blocks.length > 0)
      assert.deepEqual(
        blocks.filter(([isCut]) => isCut),
        [],
        `${name} at ${size.width} pixels`,
      )
    }
  }
}

/** WCAG's relative luminance of `rgb(r, g, b)`. */
const luminance = (colour: string): number => {
  const [red = 0, green = 0, blue = 0] = (colour.match(/[\d.]+/g) ?? []).map((part) => {
    const share = Number(part) / 255
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4
  })
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

const checkContrast = async (page: Page): Promise<void> => {
  for (const colorScheme of ['dark', 'light'] as const)
    for (const [name, block] of [
      ['index', 'div.language-js'],
      ['playground', '.cm-editor'],
    ] as const) {
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: colorScheme }])
      await visit(page, `/${name}.html`)
      await page.waitForSelector(block)
      const colours = await page.$eval(block, (box) => {
        const spans = [...box.querySelectorAll('span')]
        const comment = spans.findLast(({ textContent }) => /^\s*\/\/ /.test(textContent ?? ''))
        return [getComputedStyle(comment as Element).color, getComputedStyle(box).backgroundColor]
      })
      const [dark = 0, light = 0] = colours.map(luminance).sort((a, b) => a - b)
      const contrast = (light + 0.05) / (dark + 0.05)
      console.log(`comments on ${name}, ${colorScheme}: a contrast of ${contrast.toFixed(1)}:1`)
      assert(contrast >= 4.5)
    }
}

export const checkLooks = async (page: Page): Promise<void> => {
  for (const check of [checkScreens, checkCodeFits, checkContrast]) await check(page)
}
