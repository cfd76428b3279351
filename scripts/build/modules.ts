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

const variableFor = (file: string): string => (file.startsWith('../') ? 'root' : 'core')
const valueOf = ({ flat, from }: Member): string => `${variableFor(from)}.${flat}`

export const reexports = (members: readonly Member[]): string =>
  filesOf(members)
    .map((file) => {
      const own = members.filter(({ from }) => from === file)
      const lines = own.map(({ name, flat }) => `  ${flat} as ${name},\n`)
      return `export {\n${lines.join('')}} from '${file}'\n`
    })
    .join('')

/** A module that exports its sibling `modules` whole, and some members. */
export const writeModule = (entry: string, modules: string[], members: Member[]): void => {
  // React Native's Babel preset cannot compile `export * as`.
  const esm = modules.map((name) => `import * as ${name} from './${name}.js'\nexport { ${name} }\n`)
  for (const folder of ['esm', 'node'])
    writeFileSync(`dist/${folder}/${entry}.js`, esm.join('') + reexports(members))
  const cjs = [
    "'use strict'\nObject.defineProperty(exports, '__esModule', { value: true })\n",
    ...modules.map((name) => `exports.${name} = require('./${name}.js')\n`),
    ...filesOf(members).map((file) => `const ${variableFor(file)} = require('${file}')\n`),
    ...members.map((each) => `exports.${each.name} = ${valueOf(each)}\n`),
  ]
  writeFileSync(`dist/cjs/${entry}.js`, cjs.join(''))
}

/** Each module costs Node a millisecond to load, so this root imports only the bundles. */
export const writeNodeRoot = (
  entry: string,
  namespaces: Map<string, Member[]>,
  members: Member[],
): void => {
  const imports = filesOf([...namespaces.values()].flat()).map(
    (file) => `import * as ${variableFor(file)} from '${file}'\n`,
  )
  const objects = [...namespaces].map(([namespace, own]) => {
    const lines = own.map((each) => `  ${each.name}: ${valueOf(each)},\n`)
    return `export const ${namespace} = {\n${lines.join('')}}\n`
  })
  writeFileSync(`dist/node/${entry}.js`, [...imports, reexports(members), ...objects].join(''))
}
