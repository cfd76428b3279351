import assert from 'node:assert/strict'
import { readdirSync } from 'node:fs'
import { resolve } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import MiniSearch from 'minisearch'
import type { Page } from 'puppeteer-core'
import { entriesIn } from '../.vitepress/names.js'
import { MINI_SEARCH } from '../.vitepress/search.js'
import { shows, visit } from './browsers.js'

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
  'start of week': /#\w*((localdate|datetime)startof)$/,
  'end of month': /#\w*((localdate|datetime)endof)$/,
  'beginning of day': /#\w*(datetimestartof)$/,
  startOfWeek: /#\w*((localdate|datetime)startof)$/,
  'day of week': /#\w*(dayofweek)$/,
  'how to add months': /#\w*(localdateplus)$/,
  'current time': /#\w*(datetimenow)$/,
  'unix timestamp': /#\w*(epochseconds)$/,
  'last day of the month': /#\w*(localdateendof)$/,
  endOfYear: /#\w*(endof)$/,
  addHours: /#\w*(datetimeplus)$/,
  "today's date": /#\w*(localdatenow)$/,
  'convert timezone': /#\w*(datetimeinzone)$/,
  'time ago': /#\w*(torelativestring)$/,
  'days between two dates': /#\w*(daysuntil)$/,
  differenceInDays: /#\w*(daysuntil)$/,
  'calculate age': /#\w*(unitsuntil|how-old.*)$/,
  'week number': /#\w*(localdateweek)$/,
  'is leap year': /#\w*(inleapyear)$/,
  'days in month': /#\w*(daysinmonth)$/,
  'parse ISO string': /#\w*(fromiso)$/,
  'compare dates': /#\w*(isbefore|compare)$/,
  'overlapping date ranges': /#\w*(intervaloverlaps)$/,
  eachDayOfInterval: /#\w*(intervalsteps)$/,
  'round to nearest minute': /#\w*(round(ing)?)$/,
  'public holidays': /#\w*(public-holidays.*|.*holidays.*)$/,
  'JSON schema': /#\w*(.*json-?schema)$/,
  'opening hours': /#\w*(business-hours|businesshours\w*)$/,
  'next Monday': /#\w*(nextdayofweek)$/,
  quarter: /#\w*(quarter)$/,
  'is weekend': /#businessdaysincludes$/,
  'add 30 days': /#localdateplus$/,
  'day of year': /#\w*dayofyear$/,
  'mock clock': /#\w*now$/,
  'minutes between two times': /#\w*(unitsuntil|durationuntil)$/,
  "operator cannot be applied to type 'symbol'": /traps\.html/,
  'DateTime.dateIn': /#datetimedatein$/,
  of: /#\w+of$/,
}

const HITS = '.VPLocalSearchBox a.result'

const find = async (page: Page, words: string): Promise<string[]> => {
  await page.locator('#localsearch-input').click({ count: 3 })
  await page.keyboard.press('Backspace')
  await page.waitForSelector(HITS, { hidden: true })
  await page.keyboard.sendCharacter(words)
  await page.waitForSelector(`${HITS}, .no-results`)
  // The box says that it has no results until its search has run.
  await setTimeout(300)
  return page.$$eval(HITS, (all) => all.slice(0, 3).map(({ pathname, hash }) => pathname + hash))
}

const CHUNKS = 'site/.vitepress/dist/assets/chunks'

/** There are too many names to type, so these go to the site's index, under the site's options. */
const checkNames = async (): Promise<void> => {
  const file = readdirSync(CHUNKS).find((name) => name.startsWith('@localSearchIndex')) ?? ''
  const { default: json } = (await import(pathToFileURL(resolve(CHUNKS, file)).href)) as {
    default: string
  }
  const index = MiniSearch.loadJSON(json, {
    ...MINI_SEARCH.options,
    storeFields: ['title', 'titles'],
    searchOptions: MINI_SEARCH.searchOptions,
  })
  const titlesFor = (query: string): string[] =>
    index.search(query).map(({ title }) => String(title))
  const bareOf = (name: string): string => name.split('.').at(-1) ?? ''
  const names = entriesIn('docs/api').map(([name]) => name)
  assert(names.length > 700)
  assert.deepEqual(
    names.filter(
      (name) =>
        titlesFor(name)[0] !== name ||
        !titlesFor(bareOf(name)).slice(0, 3).map(bareOf).includes(bareOf(name)),
    ),
    [],
  )
}

const checkLinks = async (page: Page): Promise<void> => {
  await visit(page, '/docs/traps.html')
  await page.locator('.vp-doc a ::-p-text(Interval.stepIndex)').click()
  await shows(page, '#intervalstepindex', 'Interval.stepIndex')
}

export const checkSearch = async (page: Page): Promise<void> => {
  await checkNames()
  await checkLinks(page)
  await visit(page, '/docs/getting-started.html')
  await page.locator('#local-search button').click()
  const misses: string[] = []
  for (const [words, answer] of Object.entries(ANSWERS)) {
    const first = await find(page, words)
    if (!first.some((link) => answer.test(link)))
      misses.push(`"${words}" finds ${first.join(', ')}`)
  }
  assert.deepEqual(misses, [])

  const [, second] = await find(page, 'add months')
  await page.keyboard.press('ArrowDown')
  await page.keyboard.press('Enter')
  await page.waitForFunction(
    (link) =>
      location.pathname + location.hash === link &&
      `#${document.activeElement?.id}` === location.hash,
    {},
    second,
  )
}
