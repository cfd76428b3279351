// The API reference, made from the source's comments.
import { format } from 'prettier'
import { ENTRY_POINTS } from '../entry-points.js'
import { EXPORTS, OVERRIDES, rootOf, type Export } from '../public-api.js'
import { signatureOf } from './signatures.js'
import { DEFINITIONS, FOREIGN } from './types.js'

/** What each page is about, and the page of the manual that explains it. */
const TOPICS: Readonly<Record<string, readonly [about: string, manual: string]>> = {
  LocalDate: ['A day, with no time and no zone.', 'types'],
  LocalTime: ['A time of day, with no date and no zone.', 'types'],
  LocalDateTime: ['A date and a time, with no zone.', 'types'],
  DateTime: ['An instant, with its date and time in a time zone or at an offset.', 'zones'],
  Duration: ['An exact length of time.', 'arithmetic'],
  Period: ['An amount on the calendar, such as a month.', 'arithmetic'],
  Offset: ['A distance from UTC.', 'zones'],
  TimeZone: ['An IANA time zone.', 'zones'],
  Pattern: ['A pattern for formatting and parsing.', 'patterns'],
  Field: ['One field of a value, by name.', 'fields'],
  PartialDateTime: ['Some fields of a date or a time, such as a birthday.', 'fields'],
  Chronology: ['Dates in other calendars.', 'fields'],
  Interval: ['The days or instants from a start up to an end.', 'intervals'],
  TimeWindow: ['A range of times of day, which may cross midnight.', 'intervals'],
  BusinessDays: ['A working week and its holidays.', 'working-days'],
  BusinessHours: ['Opening hours, deadlines and open time.', 'business-hours'],
  Recurrence: ['Values that repeat by a rule.', 'recurrence'],
  Locale: ['A language tag that the platform supports.', 'locales'],
  CivilError: ['The errors, and how to make an `Error` of one.', 'errors'],
  Result: ['Chaining and unwrapping what can fail.', 'getting-started'],
  codecs: ['io-ts codecs, JSON Schema and Standard Schema.', 'codecs'],
  testing: ['fast-check oracles and arbitraries.', 'testing'],
}

/** What `@category` may say, in the order of a page. */
export const CATEGORIES = [
  'Chain and unwrap',
  'Create',
  'Parse text',
  'Format text',
  'Add and change',
  'Round',
  'Differences and lengths',
  'Find and list',
  'Combine',
  'Compare and test',
  'Convert',
  'Fields',
  'Constants',
  'fp-ts instances',
  'ISO 8601 and RFC 3339',
  'Mail and HTTP',
  'Counts since 1970',
  'Intervals and schedules',
  'Databases',
  'Stored records',
  'Patterns and typed text',
  'Bounds and errors',
  'Schemas',
  'Check your code',
  'Generate values',
]

const IMPORTS: Readonly<Record<string, string>> = {
  codecs: "import * as C from 'civil-ts/codecs'",
  testing: "import { arbitrary, oracle } from 'civil-ts/testing'",
}

const code = (text: string): string => `\`\`\`ts\n${text}\n\`\`\``
const joined = (...parts: string[]): string => `${parts.filter(Boolean).join('\n\n')}\n`

/** Such as `plus`, or `oracle.plusDays`. */
const nameOf = ({ module, name }: Export): string => [...module.split('.').slice(1), name].join('.')

/** Prettier breaks only whole statements into lines, so a signature is one until then. */
const SIGNATURE = 'type Signature = '

const laidOut = async (page: string): Promise<string> =>
  (
    await format(page, { parser: 'markdown', semi: false, singleQuote: true, printWidth: 96 })
  ).replace(new RegExp(`^${SIGNATURE.trim()}\\s`, 'gm'), '')

/** Links to the options and other helper types that a signature names. */
const linksIn = (text: string): string => {
  const named = DEFINITIONS.filter(
    ({ name }) => !(name in TOPICS) && new RegExp(`\\b${name}\\b`).test(text),
  )
  const links = named.map(({ name }) => `[\`${name}\`](types.md#${name.toLowerCase()})`)
  return links.length > 0 ? `See ${links.join(', ')}.` : ''
}

const errorsOf = ({ errors }: Export): string =>
  errors.length > 0
    ? `Errors:\n\n${errors.map(([tag, when]) => `- \`${tag}\`: ${when}`).join('\n')}`
    : ''

/** What the form in `direct` says that the root's does not. */
const directPart = (direct: Export, root: Export): string[] => {
  const isListed = ([tag, when]: readonly string[]) => new Map(root.errors).get(`${tag}`) === when
  const thrown = direct.errors.map(
    (each) => `\`${each[0]}\`${isListed(each) ? '' : ` (${each[1]})`}`,
  )
  return [
    `In \`civil-ts/direct\`:${direct.summary === root.summary ? '' : ` ${direct.summary}`}`,
    code(SIGNATURE + signatureOf(direct.type)),
    thrown.length > 0 ? `It throws for: ${thrown.join(', ')}.` : '',
  ]
}

const entry = (each: Export, prefix: string): string => {
  const direct = OVERRIDES.find((other) => rootOf(other) === each)
  const signatures = [each, direct ?? each].map(({ type }) => signatureOf(type))
  return joined(
    `### ${prefix}${nameOf(each)}`,
    each.summary,
    each.module.startsWith('direct/') ? 'Only `civil-ts/direct` has it.' : '',
    code(SIGNATURE + signatures[0]),
    errorsOf(each),
    ...each.examples.map(code),
    ...(direct && signatures[0] !== signatures[1] ? directPart(direct, each) : []),
    linksIn(signatures.join()),
  ).trimEnd()
}

const pageOf = (page: string): string => {
  const [about, manual] = TOPICS[page] ?? []
  if (!about) throw new Error(`${page} needs a line in TOPICS`)
  const own = [...EXPORTS, ...OVERRIDES.filter((each) => !rootOf(each))].filter(
    ({ module, isValue }) => isValue && module.replace('direct/', '').split('.')[0] === page,
  )
  const sections = CATEGORIES.flatMap((heading) => {
    const members = own.filter(({ category }) => category === heading)
    return members.length > 0
      ? [`## ${heading}`, ...members.map((each) => entry(each, page in IMPORTS ? '' : `${page}.`))]
      : []
  })
  return joined(
    `# ${page}`,
    `${about} See [the manual](../${manual}.md).`,
    code(IMPORTS[page] ?? `import { ${page} } from 'civil-ts'`),
    ...sections,
  )
}

const PAGES = ENTRY_POINTS.filter((name) => name !== 'index')

const definitionsOf = (areExported: boolean): string[] =>
  DEFINITIONS.filter(({ isExported }) => isExported === areExported).flatMap(
    ({ name, summary, source }) => [`### ${name}`, summary, code(source)],
  )

const TEXTS = {
  'README.md': joined(
    '# Reference',
    "Every export, with its signature. These pages are made from the source's comments by `npm run docs`. Examples [leave out their imports](../getting-started.md#reading-these-pages).",
    'A function that can fail lists its [errors](../errors.md) by their `_tag`. It also gives a `Left`, mostly `InvalidArgument`, for an argument that does not fit its types, such as an unknown option.',
    'Where [`civil-ts/direct`](../direct.md) has another signature, the entry shows that too, and what it throws.',
    [
      ...PAGES.map((page) => `- [${page}](${page}.md): ${TOPICS[page]?.[0]}`),
      '- [Types](types.md): The records, options and other types in signatures.',
    ].join('\n'),
    '## Outside the namespaces',
    ...EXPORTS.filter(
      ({ module, isValue, type }) =>
        module === 'index' && isValue && type.getCallSignatures().length > 0,
    ).map((each) => entry(each, '')),
  ),
  ...Object.fromEntries(PAGES.map((page) => [`${page}.md`, pageOf(page)])),
  'types.md': joined(
    '# Types',
    '## Exported types',
    'Each can be imported from any entry point whose signatures use it.',
    ...definitionsOf(true),
    '## Types inside those',
    'These are parts of the types above. They are not exported.',
    ...definitionsOf(false),
    '## Types of other packages',
    Object.entries(FOREIGN)
      .map(([from, names]) => `- ${from}: ${names.map((name) => `\`${name}\``).join(', ')}`)
      .join('\n'),
  ),
}

/** The text of each file in docs/api. */
export const REFERENCE: Readonly<Record<string, string>> = Object.fromEntries(
  await Promise.all(Object.entries(TEXTS).map(async ([name, text]) => [name, await laidOut(text)])),
)
