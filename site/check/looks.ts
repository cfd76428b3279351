import assert from 'node:assert/strict'
import type { Page } from 'playwright-core'

export const SCREENS = {
  wide: { width: 1440, height: 900 },
  laptop: { width: 1280, height: 720 },
  narrow: { width: 375, height: 740 },
}
const PICTURED = ['index', 'docs/getting-started', 'docs/api/Interval', 'playground']

const checkScreens = async (page: Page): Promise<void> => {
  for (const [screen, size] of Object.entries(SCREENS)) {
    await page.setViewportSize(size)
    for (const name of PICTURED) {
      await page.goto(`/${name}.html`, { waitUntil: 'networkidle' })
      await page.screenshot({ path: `.cache/site/${screen}-${name.replaceAll('/', '-')}.png` })
      const width = await page.evaluate(() => document.documentElement.scrollWidth)
      assert(width <= size.width, `${name} is wider than a ${screen} screen`)
    }
  }
}

const checkCodeFits = async (page: Page): Promise<void> => {
  for (const size of [SCREENS.laptop, SCREENS.wide]) {
    await page.setViewportSize(size)
    for (const name of ['index', 'docs/recipes', 'docs/getting-started', 'docs/working-days']) {
      await page.goto(`/${name}.html`, { waitUntil: 'networkidle' })
      const blocks = await page
        .locator('.vp-doc pre')
        .evaluateAll((all) =>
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
      await page.emulateMedia({ colorScheme })
      await page.goto(`/${name}.html`, { waitUntil: 'networkidle' })
      const box = page.locator(block).first()
      const comment = box.getByText(/^\s*\/\/ /).last()
      const [dark = 0, light = 0] = [
        await comment.evaluate((node) => getComputedStyle(node).color),
        await box.evaluate((node) => getComputedStyle(node).backgroundColor),
      ]
        .map(luminance)
        .sort((a, b) => a - b)
      const contrast = (light + 0.05) / (dark + 0.05)
      console.log(`comments on ${name}, ${colorScheme}: a contrast of ${contrast.toFixed(1)}:1`)
      assert(contrast >= 4.5)
    }
}

export const checkLooks = async (page: Page): Promise<void> => {
  for (const check of [checkScreens, checkCodeFits, checkContrast]) await check(page)
}
