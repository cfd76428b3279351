// Derives what would otherwise be lists to keep by hand: the `exports` of package.json, and each
// entry point's re-exports of the types in its signatures. It never takes a type away.
import { readFileSync, writeFileSync } from 'node:fs'
import { relative } from 'node:path'
import { format, resolveConfig } from 'prettier'
import { ENTRY_POINTS, NAMESPACES } from './entry-points.js'
import { EXPORTS, typesUsedBy } from './public-api.js'

const HEADING = '// The types in its signatures.\n'

const save = async (filepath: string, text: string): Promise<void> =>
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }))

const writeTypes = async (entry: string): Promise<void> => {
  const file = `src/${entry}.ts`
  const [own = '', listed = ''] = readFileSync(file, 'utf8').split(HEADING)
  const exported = new Set(EXPORTS.filter(({ module }) => module === entry).map(({ name }) => name))
  const missing = (entry === 'index' ? ['index', ...NAMESPACES] : [entry])
    .flatMap(typesUsedBy)
    .filter((node) => !node.getSourceFile().fileName.endsWith('src/index.ts'))
    .filter(
      ({ name }) =>
        !exported.has(name.text) && !(entry === 'index' && NAMESPACES.includes(name.text)),
    )
    .map((node) => [
      `./${relative('src', node.getSourceFile().fileName).replaceAll('\\', '/').replace(/\.ts$/, '.js')}`,
      node.name.text,
    ])
  const present = [...listed.matchAll(/\{([^}]*)\} from '(.*)'/g)].flatMap(
    ([, names = '', from = '']) => (names.match(/\w+/g) ?? []).map((name) => [from, name]),
  )
  const pairs = [...present, ...missing]
  const lines = [...new Set(pairs.map(([from]) => from))].sort().map((from) => {
    const names = new Set(pairs.filter(([each]) => each === from).map(([, name]) => name))
    return `export type { ${[...names].sort().join(', ')} } from '${from}'\n`
  })
  await save(file, `${own}\n${HEADING}${lines.join('')}`)
}

const exportOf = (entry: string) => {
  const [types, module] = [`./dist/esm/${entry}.d.ts`, `./dist/esm/${entry}.js`]
  const node = `./dist/node/${entry}.js`
  return { import: { types, module, node, default: module }, require: `./dist/cjs/${entry}.js` }
}

for (const entry of ENTRY_POINTS) await writeTypes(entry)

const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as object
const entries = ENTRY_POINTS.map((entry) => [
  entry === 'index' ? '.' : `./${entry}`,
  exportOf(entry),
])
const exports = Object.fromEntries([...entries, ['./package.json', './package.json']]) as object
await save('package.json', JSON.stringify({ ...manifest, exports }, null, 2))
