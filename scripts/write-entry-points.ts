// Derives what would otherwise be lists to keep by hand: the `exports` of package.json, and each
// entry point's re-exports of the types in its signatures. It never takes a type away.
import { readFileSync, writeFileSync } from 'node:fs'
import { dirname, relative } from 'node:path'
import { format, resolveConfig } from 'prettier'
import { DIRECT_ENTRY_POINTS, ENTRY_POINTS, NAMESPACES, subpathOf } from './entry-points.js'
import { splitEntry, TYPES_HEADING } from './entry-types.js'
import { DIRECT_EXPORTS, EXPORTS, typesUsedBy } from './public-api.js'

const save = async (filepath: string, text: string): Promise<void> =>
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }))

const writeTypes = async (entry: string): Promise<void> => {
  const file = `src/${entry}.ts`
  const { own, present } = splitEntry(readFileSync(file, 'utf8'))
  const exported = new Set(
    [...EXPORTS, ...DIRECT_EXPORTS]
      .filter(({ module }) => module === entry)
      .map(({ name }) => name),
  )
  const members = entry.endsWith('index') ? NAMESPACES : []
  const missing = [entry, ...members.map((name) => entry.replace('index', name))]
    .flatMap(typesUsedBy)
    .filter((node) => !node.getSourceFile().fileName.endsWith('/index.ts'))
    .filter(({ name }) => !exported.has(name.text) && !members.includes(name.text))
    .map((node) => [
      relative(dirname(file), node.getSourceFile().fileName)
        .replaceAll('\\', '/')
        .replace(/^(?!\.)/, './')
        .replace(/\.ts$/, '.js'),
      node.name.text,
    ])
  const pairs = [...present, ...missing]
  const lines = [...new Set(pairs.map(([from]) => from))].sort().map((from) => {
    const names = new Set(pairs.filter(([each]) => each === from).map(([, name]) => name))
    return `export type { ${[...names].sort().join(', ')} } from '${from}'\n`
  })
  if (lines.length > 0) await save(file, `${own}\n${TYPES_HEADING}${lines.join('')}`)
}

const exportOf = (entry: string) => {
  const [types, module] = [`./dist/esm/${entry}.d.ts`, `./dist/esm/${entry}.js`]
  const node = `./dist/node/${entry}.js`
  return { import: { types, module, node, default: module }, require: `./dist/cjs/${entry}.js` }
}

const ALL = [...ENTRY_POINTS, ...DIRECT_ENTRY_POINTS]
for (const entry of ALL) await writeTypes(entry)

const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as object
const entries = ALL.map((entry) => [subpathOf(entry), exportOf(entry)])
const exports = Object.fromEntries([...entries, ['./package.json', './package.json']]) as object
await save('package.json', JSON.stringify({ ...manifest, exports }, null, 2))
