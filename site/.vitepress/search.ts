// How the site's search reads words. VitePress sends these functions to the browser as text, so those
// that run there may use nothing outside themselves.

/** Where `tokenize` leaves the query for `boostDocument`, which is not given it. */
type Shared = typeof globalThis & { latestQuery?: string }

/**
 * Splits `startOfWeek` too. A query has no `field`. A title also gives its last name whole, after `=`,
 * so that `of` and `is` can be found, which are filler anywhere else.
 */
const tokenize = (text: string, field?: string): string[] => {
  const words = text.split(/[^\p{L}\p{N}]+|(?<=[a-z])(?=[A-Z])/u)
  if (field) return field === 'title' ? [...words, `=${text.split('.').at(-1)}`] : words
  const query = ((globalThis as Shared).latestQuery = text.trim())
  return /^(from|get|is|of|on|with)$/i.test(query) ? [`=${query}`] : words
}

/** Drops filler and plurals, and gives the words of other libraries as ours. */
const processTerm = (term: string): string | null => {
  const word = term.toLowerCase()
  const filler =
    'a an and are as at by calculate can check do does for from get how i in into is it me my of on s the to two what with'
  const ours: Record<string, string> = {
    add: 'plus',
    adding: 'plus',
    subtract: 'minus',
    sub: 'minus',
    beginning: 'start',
    begin: 'start',
    current: 'now',
    unix: 'epoch',
    timezone: 'zone',
    tz: 'zone',
    diff: 'difference',
    range: 'interval',
    business: 'working',
    workday: 'working',
    dst: 'daylight',
    millis: 'millisecond',
    ms: 'millisecond',
    parsing: 'parse',
    rounding: 'round',
    validate: 'valid',
    fake: 'mock',
    stub: 'mock',
    freeze: 'mock',
    recurring: 'recurrence',
    repeat: 'recurrence',
  }
  if (word.startsWith('=')) return word
  if (/^\d*$/.test(word) || filler.split(' ').includes(word)) return null
  const singular = word.replace(/(?<=..[^s])s$|(?<=(.))\1ing$/, '')
  const known = [word, singular].find((each) => Object.hasOwn(ours, each))
  return known ? (ours[known] as string) : singular
}

const UNITS = 'day week month quarter year'

/** What people call a function, beyond its name and its description, by its anchor. */
const ALSO_CALLED: Readonly<Record<string, string>> = {
  localdatestartof: `start first ${UNITS}`,
  localdateendof: `end last ${UNITS}`,
  datetimestartof: `start midnight truncate hour ${UNITS}`,
  datetimeendof: `end hour ${UNITS}`,
  localdateplus: `plus date tomorrow ${UNITS}`,
  localdateminus: `minus date yesterday ${UNITS}`,
  datetimeplus: 'plus time hour minute second',
  datetimeminus: 'minus time hour minute second',
  localdatedayofweek: 'day week weekday weekend',
  localdateweek: 'ISO week number',
  localdatenow: 'now date today mock clock',
  localdatedayofyear: 'day year ordinal',
  businessdaysincludes: 'weekend holiday working day',
  datetimeunitsuntil: 'difference between time hour minute second',
  localtimedurationuntil: 'difference between time hour minute',
  datetimenow: 'now time date timestamp mock clock',
  datetimetoepochseconds: 'epoch timestamp time valueOf',
  datetimefromepochseconds: 'epoch timestamp time',
  datetimetoepochmilliseconds: 'getTime valueOf epoch timestamp millisecond',
  datetimeinzone: 'convert change time zone utc setZone',
  datetimetodate: 'convert native JavaScript JS Date',
  datetimefromdate: 'convert native JavaScript JS Date',
  datetimetorelativestring: 'relative time ago fromNow humanize formatDistance',
  localdatefromiso: 'parse ISO date string valid',
  localdateformat: 'format date string strftime',
  localdatedaysuntil: 'day between difference date',
  localdateunitsuntil: 'age difference between month year week',
  localdateisbefore: 'compare date before',
  localdateequals: 'same day equal date',
  localdatewith: 'set change day month year',
  localdatedaysinmonth: 'length day month',
  intervaloverlaps: 'overlap date interval',
  'working-days': 'working day holiday',
  datetimeround: 'round nearest hour minute',
  intervalcontains: 'between within date',
  intervalsteps: 'each every day iterate loop date interval',
}

interface Section {
  readonly id: string
  readonly [field: string]: unknown
}

/** It runs only in the build. */
const extractField = (section: Section, field: string): string =>
  field === 'also'
    ? (ALSO_CALLED[section.id.split('#')[1] ?? ''] ?? '')
    : (section[field] as string)

/** A name that is asked for comes first: in full, then bare, and each in its own letter case before any other. */
const boostDocument = (id: string, _term: string, stored?: Record<string, unknown>): number => {
  const [title, query] = [String(stored?.title), (globalThis as Shared).latestQuery ?? '']
  const bare = title.split('.').at(-1) ?? ''
  if (id.includes('/api/') && /^[\w.]+$/.test(query)) {
    const isSame = (name: string): boolean => name.toLowerCase() === query.toLowerCase()
    const rank = [title === query, bare === query, isSame(title) && title.includes('.')].indexOf(
      true,
    )
    if (rank >= 0) return 1000 ** (3 - rank)
  }
  // These pages name many functions and explain none, and a heading such as "Add and change" has no text.
  return /(api\/types|compatibility|performance|design|development|migration|CHANGELOG)\.html|\/api\/.*#.*-/.test(
    id,
  )
    ? 0.3
    : 1
}

export const MINI_SEARCH = {
  options: { fields: ['title', 'titles', 'text', 'also'], tokenize, processTerm, extractField },
  searchOptions: {
    combineWith: 'AND' as const,
    fuzzy: 0.1,
    // The last word may be half typed.
    prefix: (_: string, at: number, terms: string[]) => at === terms.length - 1,
    boost: { also: 5, title: 4, text: 1, titles: 1 },
    boostDocument,
  },
}

/** The buttons are not text to find. Nor are the reference's types and errors, which most entries share. */
export const searchable = (source: string, path: string): string => {
  const text = source.replace(/^<p class="open-example">.*/gm, '')
  return path.startsWith('docs/api/')
    ? text.replace(
        /^```[^]*?^```|^(Errors:|- `\w+`:|It throws for|In `civil-ts\/direct`|See \[).*/gm,
        '',
      )
    : text
}
