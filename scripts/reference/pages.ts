// The API reference, made from the source's comments.
import { format } from 'prettier'
import { ENTRY_POINTS } from '../entry-points.js'
import { EXPORTS, type Export } from '../public-api.js'
import { groupsOf } from './groups.js'

/** What each page is about, and the page of the manual that explains it. */
const TOPICS: Readonly<Record<string, readonly [about: string, manual: string]>> = {
  LocalDate: ['A day, with no time and no zone.', 'types'],
  LocalTime: ['A time of day, with no date and no zone.', 'types'],
  LocalDateTime: ['A date and a time, with no zone.', 'types'],
  DateTime: ['An instant, with the clock that it shows in a zone or at an offset.', 'zones'],
  Duration: ['An exact length of time.', 'arithmetic'],
  Period: ['An amount on the calendar, such as a month.', 'arithmetic'],
  Offset: ['A distance from UTC.', 'zones'],
  TimeZone: ["A place's rules for its clocks.", 'zones'],
  Pattern: ['A layout for reading and writing text.', 'patterns'],
  Field: ['One field of a value, by name.', 'fields'],
  PartialDateTime: ['Some fields of a date or a time, such as a birthday.', 'fields'],
  Chronology: ['Dates in other calendars.', 'fields'],
  Interval: ['The days or instants from a start up to an end.', 'intervals'],
  TimeWindow: ['A stretch of the clock, which may cross midnight.', 'intervals'],
  BusinessDays: ['A working week and its holidays.', 'working-days'],
  BusinessHours: ['When a shop is open, or a support clock runs.', 'business-hours'],
  Recurrence: ['Values that repeat by a rule.', 'recurrence'],
  Result: ['Chaining and unwrapping what can fail.', 'getting-started'],
  codecs: ['io-ts codecs, JSON Schema and Standard Schema.', 'codecs'],
  testing: ['fast-check oracles and arbitraries.', 'testing'],
}

const IMPORTS: Readonly<Record<string, string>> = {
  codecs: "import * as C from 'civil-ts/codecs'",
  testing: "import { arbitrary, oracle } from 'civil-ts/testing'",
}

const code = (text: string): string => `\`\`\`ts\n${text}\n\`\`\``
const joined = (...parts: string[]): string => `${parts.filter(Boolean).join('\n\n')}\n`

/** Such as `plus`, or `oracle.plusDays`. */
const nameOf = ({ module, name }: Export): string => [...module.split('.').slice(1), name].join('.')

/** Less what the compiler adds to an optional parameter, how the source takes one apart, and a long run of overloads. */
const tidy = (type: string): string =>
  type
    .replace(/(\?: [^,)]*?) \| undefined(?=[,);])/g, '$1')
    .replace(/\(\{ [\w, ]+\}:/g, '(value:')
    .replace(/^(\{(?: <[^;]*;){3})(?: <[^;]*;)+/, '$1\n// and so on\n')

/** Prettier breaks only whole statements into lines, so a signature is one until then. */
const SIGNATURE = 'type Signature = '

const laidOut = async (page: string): Promise<string> =>
  (
    await format(page, { parser: 'markdown', semi: false, singleQuote: true, printWidth: 96 })
  ).replace(new RegExp(`^${SIGNATURE.trim()}\\s`, 'gm'), '')

const TYPES = [
  ...new Map(EXPORTS.filter(({ isValue }) => !isValue).map((each) => [each.name, each])).values(),
].sort((a, b) => (a.name < b.name ? -1 : 1))

/** Links to the options and other helper types that a signature names. */
const linksIn = (text: string): string => {
  const named = TYPES.filter(
    ({ name }) => !(name in TOPICS) && new RegExp(`\\b${name}\\b`).test(text),
  )
  const links = named.map(({ name }) => `[\`${name}\`](types.md#${name.toLowerCase()})`)
  return links.length > 0 ? `See ${links.join(', ')}.` : ''
}

const entry = (each: Export, prefix: string): string =>
  joined(
    `### ${prefix}${nameOf(each)}`,
    code(SIGNATURE + tidy(each.text)),
    each.summary,
    ...each.examples.map(code),
    linksIn(each.text),
  ).trimEnd()

const pageOf = (page: string): string => {
  const [about, manual] = TOPICS[page] ?? []
  const own = EXPORTS.filter(({ module, isValue }) => isValue && module.split('.')[0] === page)
  const groups = groupsOf(page)
  const taskOf = (each: Export): string => {
    const [task] = groups.find(([, names]) => names.test(nameOf(each))) ?? []
    if (!task || !about) throw new Error(`the reference has no place for ${page}.${nameOf(each)}`)
    return task
  }
  const sections = groups.flatMap(([task]) => {
    const members = own.filter((each) => taskOf(each) === task)
    return members.length > 0
      ? [`## ${task}`, ...members.map((each) => entry(each, page in IMPORTS ? '' : `${page}.`))]
      : []
  })
  return joined(
    `# ${page}`,
    `${about} See [the manual](../${manual}.md).`,
    code(IMPORTS[page] ?? `import * as ${page} from 'civil-ts/${page}'`),
    ...sections,
  )
}

const PAGES = ENTRY_POINTS.filter((name) => name !== 'index')

const TEXTS = {
  'README.md': joined(
    '# Reference',
    "Every export, with its signature. These pages are made from the source's comments by `npm run docs`. Examples [leave out their imports](../getting-started.md#reading-these-pages).",
    [
      ...PAGES.map((page) => `- [${page}](${page}.md): ${TOPICS[page]?.[0]}`),
      '- [Types](types.md): The records, options and other types in signatures.',
    ].join('\n'),
  ),
  ...Object.fromEntries(PAGES.map((page) => [`${page}.md`, pageOf(page)])),
  'types.md': joined(
    '# Types',
    'Each can be imported from any entry point whose signatures use it.',
    ...TYPES.flatMap(({ name, summary, source }) => [`## ${name}`, summary, code(source)]),
  ),
}

/** The text of each file in docs/api. */
export const REFERENCE: Readonly<Record<string, string>> = Object.fromEntries(
  await Promise.all(Object.entries(TEXTS).map(async ([name, text]) => [name, await laidOut(text)])),
)
