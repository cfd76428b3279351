// The small modules that give the flat exports of a bundle their public names.
import { writeFileSync } from 'node:fs'

/** An export called `name`, which the file `from` has as `flat`. */
export interface Member {
  readonly name: string
  readonly flat: string
  readonly from: string
}

const filesOf = (members: readonly Member[]): string[] => [
  ...new Set(members.map(({ from }) => from)),
]

export const reexports = (members: readonly Member[]): string =>
  filesOf(members)
    .map((file) => {
      const own = members.filter(({ from }) => from === file)
      const lines = own.map(({ name, flat }) => `  ${flat} as ${name},\n`)
      return `export {\n${lines.join('')}} from '${file}'\n`
    })
    .join('')

export const objectOf = (members: readonly Member[], valueOf: (member: Member) => string): string =>
  `{\n${members.map((each) => `  ${each.name}: ${valueOf(each)},\n`).join('')}}`

const variableFor = (file: string): string => (file.startsWith('../') ? 'root' : 'core')
const valueOf = ({ flat, from }: Member): string => `${variableFor(from)}.${flat}`

/** In Node's builds, each core hands over its flat exports from one function. */
const opening = (members: readonly Member[], format: 'node' | 'cjs'): string =>
  filesOf(members)
    .map((file) => {
      const name = variableFor(file)
      return format === 'cjs'
        ? `const ${name} = require('${file}').flat()\n`
        : `import { flat as ${name}Flat } from '${file}'\nconst ${name} = ${name}Flat()\n`
    })
    .join('')

const CJS_START = "'use strict'\nObject.defineProperty(exports, '__esModule', { value: true })\n"

const writeForNode = (
  entry: string,
  members: readonly Member[],
  values: [name: string, code: string][],
): void => {
  // A name may be a keyword, as `with` is.
  const node = values.map(
    ([name, code]) => `const $${name} = ${code}\nexport { $${name} as ${name} }\n`,
  )
  const cjs = values.map(([name, code]) => `exports.${name} = ${code}\n`)
  writeFileSync(`dist/node/${entry}.js`, opening(members, 'node') + node.join(''))
  writeFileSync(`dist/cjs/${entry}.js`, CJS_START + opening(members, 'cjs') + cjs.join(''))
}

export const writeNamespace = (entry: string, members: readonly Member[]): void => {
  writeFileSync(`dist/esm/${entry}.js`, reexports(members))
  writeForNode(
    entry,
    members,
    members.map((each) => [each.name, valueOf(each)]),
  )
}

// React Native's Babel preset cannot compile `export * as`.
const wholeModules = (names: readonly string[]): string =>
  names.map((name) => `import * as ${name} from './${name}.js'\nexport { ${name} }\n`).join('')

/** A module that exports its sibling modules whole. */
export const writeGroup = (entry: string, names: readonly string[]): void => {
  for (const folder of ['esm', 'node'])
    writeFileSync(`dist/${folder}/${entry}.js`, wholeModules(names))
  const cjs = names.map((name) => `exports.${name} = require('./${name}.js')\n`)
  writeFileSync(`dist/cjs/${entry}.js`, CJS_START + cjs.join(''))
}

/** Each module costs Node a millisecond, so there the core beside the index holds the namespaces. */
export const writeIndex = (
  folder: string,
  names: readonly string[],
  loose: readonly Member[],
): void => {
  const all = [...names, ...loose.map(({ name }) => name)]
  writeFileSync(`dist/esm/${folder}index.js`, wholeModules(names) + reexports(loose))
  writeFileSync(`dist/node/${folder}index.js`, `export { ${all.join(', ')} } from './core.js'\n`)
  const cjs = all.map((name) => `exports.${name} = core.${name}\n`)
  writeFileSync(
    `dist/cjs/${folder}index.js`,
    `${CJS_START}const core = require('./core.js')\n${cjs.join('')}`,
  )
}
