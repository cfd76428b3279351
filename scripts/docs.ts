// Writes the API reference to docs/api, a page for each module.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { EXPORTS, supportingTypes, type Export } from './public-api.js'

const code = (text: string): string => `\`\`\`ts\n${text}\n\`\`\``

const section = ({ name, text, isValue, summary, examples }: Export): string =>
  [`## ${name}`, code(isValue ? `${name}: ${text}` : text), summary, ...examples.map(code)].join(
    '\n\n',
  )

const modules = [...new Set(EXPORTS.map(({ module }) => module))]
const page = (name: string, ...parts: string[]): void =>
  writeFileSync(`docs/api/${name}.md`, `${parts.join('\n\n')}\n`)

rmSync('docs/api', { recursive: true, force: true })
mkdirSync('docs/api', { recursive: true })
for (const name of modules)
  page(name, `# ${name}`, ...EXPORTS.filter(({ module }) => module === name).map(section))
page('types', '# Types in signatures', ...supportingTypes().map(code))
page(
  'README',
  '# API reference',
  [...modules, 'types'].map((name) => `- [${name}](${name}.md)`).join('\n'),
)
console.log(`${EXPORTS.length} exports written to docs/api`)
