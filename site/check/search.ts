import assert from 'node:assert/strict'
import type { Page } from 'playwright-core'

/** Each search must have this place among its first three hits. */
const ANSWERS = {
  'add months': /LocalDate\.html#localdateplus$/,
  'add days': /LocalDate\.html#localdateplus$/,
  'daylight saving': /zones\.html#daylight-saving/,
  'parse time zone': /zones\.html#parse-/,
  'format date': /LocalDate\.html#localdateformat$/,
  'difference between dates': /arithmetic\.html#the-difference-between/,
  install: /getting-started\.html#install$/,
  stepContaining: /Interval\.html#intervalstepcontaining$/,
  'business days': /working-days\.html#working-days/,
  'subtract days': /arithmetic\.html#add-or-subtract/,
}

export const checkSearch = async (page: Page): Promise<void> => {
  for (const [words, answer] of Object.entries(ANSWERS)) {
    await page.goto('/docs/getting-started.html', { waitUntil: 'networkidle' })
    await page.getByRole('button', { name: 'Search' }).click()
    await page.getByPlaceholder('Search').fill(words)
    const hits = page.locator('.VPLocalSearchBox a.result')
    await hits.first().waitFor()
    const first = (await hits.evaluateAll((all) => all.map((a) => a.getAttribute('href')))).slice(
      0,
      3,
    )
    const rank = first.findIndex((link) => answer.test(link ?? ''))
    assert(rank >= 0, `"${words}" finds ${first.join(', ')}`)

    for (let down = 0; down < rank; down++) await page.keyboard.press('ArrowDown')
    await page.keyboard.press('Enter')
    await page.waitForURL(answer)
    await page.waitForFunction(() => `#${document.activeElement?.id}` === location.hash)
    // The box would otherwise open with these words, and their hits.
    await page.evaluate(() => sessionStorage.clear())
  }
}
