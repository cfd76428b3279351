// The code goes into one bundle with flat exports, which loads fast and shakes by declaration. Each
// namespace is then a real module of re-exports: bundled, it would be an object of getters, which
// no bundler can shake. dist/esm is for bundlers. Node shakes nothing, so it has dist/node, whose root
// holds plain objects instead, which load faster and which a test can spy on.
import { execFile } from 'node:child_process'
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, dirname, relative, resolve } from 'node:path'
import { promisify } from 'node:util'
import { buildSync } from 'esbuild'
import { build, type Options } from 'tsup'
import { ENTRY_POINTS, NAMESPACES } from './entry-points.js'

/** Bundles of their own, since each needs an optional peer. */
const ADD_ONS = {
  codecs: 'src/codecs.ts',
  arbitrary: 'src/testing/arbitrary.ts',
  oracle: 'src/testing/oracle.ts',
}
const CORE_SOURCE = 'dist/core.ts'

type Renames = (readonly [inModule: string, inCore: string])[]

const isInCore = (file: string): boolean => /^src\/(data|ops|text)\//.test(file)

const inspect = (...entryPoints: string[]) =>
  buildSync({
    entryPoints,
    bundle: true,
    packages: 'external',
    format: 'esm',
    outdir: 'dist',
    write: false,
    metafile: true,
  }).metafile

const renamesOf = (namespace: string): Renames =>
  Object.values(inspect(`src/${namespace}.ts`).outputs).flatMap(({ exports }) =>
    exports.map((name) => [name, `${namespace}_${name}`] as const),
  )

/** The files of the core that the add-ons import. They share its one copy, and so its caches. */
const sharedFiles = (): Set<string> =>
  new Set(
    Object.entries(inspect(...Object.values(ADD_ONS)).inputs)
      .filter(([file]) => /^src\/(codecs|testing)\//.test(file))
      .flatMap(([, { imports }]) => imports.map(({ path }) => path).filter(isInCore)),
  )

const reexport = (pairs: Renames, from: string): string =>
  `export {\n${pairs.map(([own, other]) => `  ${other} as ${own},\n`).join('')}} from '${from}'\n`

const writeCoreSource = (namespaces: Map<string, Renames>): void => {
  const publicNames = [...namespaces].map(([name, pairs]) =>
    reexport(
      pairs.map(([own, flat]) => [flat, own]),
      `../src/${name}.js`,
    ),
  )
  const shared = [...sharedFiles()].map((file) => `export * from '../${file}'\n`)
  writeFileSync(CORE_SOURCE, [...publicNames, ...shared].join(''))
}

const linkToCore: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'link-to-core',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\./ }, ({ path, importer, kind }) => {
      if (kind === 'entry-point' || !/^src\/(codecs|testing)\//.test(posix(importer)))
        return undefined
      const file = posix(resolve(dirname(importer), path))
      if (isInCore(file)) return { path: './core.js', external: true }
      const isModule = [...NAMESPACES, ...Object.keys(ADD_ONS)].includes(basename(file, '.js'))
      return isModule ? { path: `./${basename(file)}`, external: true } : undefined
    }),
}

const posix = (file: string): string => relative('.', file).replaceAll('\\', '/')

const bundle = (folder: 'esm' | 'node' | 'cjs'): Promise<void> =>
  build({
    entry: { core: CORE_SOURCE, ...ADD_ONS },
    format: folder === 'cjs' ? 'cjs' : 'esm',
    outDir: `dist/${folder}`,
    outExtension: () => ({ js: '.js' }),
    esbuildOptions: (options) => {
      // V8 parses a top-level arrow function as the module loads, and a `function` only when it is
      // called, which takes a fifth off the import. Arrows are shorter, so bundlers get those.
      options.supported = { ...options.supported, arrow: folder === 'esm' }
    },
    esbuildPlugins: [linkToCore],
    splitting: false,
    sourcemap: true,
    // Folds named constants into the code, so that the engine can divide by them quickly.
    minifySyntax: true,
    target: 'es2022',
    platform: 'neutral',
    silent: true,
  })

/** A module that exports other modules whole, and some names of the core under other names. */
const writeModule = (name: string, modules: string[], fromCore: Renames): void => {
  // React Native's Babel preset cannot compile `export * as`.
  const esm = modules.map(
    (module) => `import * as ${module} from './${module}.js'\nexport { ${module} }\n`,
  )
  const cjs = modules.map((module) => `exports.${module} = require('./${module}.js')\n`)
  if (fromCore.length > 0) {
    esm.push(reexport(fromCore, './core.js'))
    cjs.push(
      "const core = require('./core.js')\n",
      ...fromCore.map(([own, flat]) => `exports.${own} = core.${flat}\n`),
    )
  }
  for (const folder of ['esm', 'node']) writeFileSync(`dist/${folder}/${name}.js`, esm.join(''))
  writeFileSync(
    `dist/cjs/${name}.js`,
    `'use strict'\nObject.defineProperty(exports, '__esModule', { value: true })\n${cjs.join('')}`,
  )
}

const writeEntryModules = (namespaces: Map<string, Renames>): void => {
  for (const [name, pairs] of namespaces) writeModule(name, [], pairs)
  writeModule('index', NAMESPACES, [['orThrow', 'orThrow']])
  writeModule('testing', ['arbitrary', 'oracle'], [])
  writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n')
}

const editFile = (file: string, edit: (text: string) => string): void =>
  writeFileSync(file, edit(readFileSync(file, 'utf8')))

/** Each module costs Node a millisecond to load, so this root imports only the core. */
const writeNodeRoot = (namespaces: Map<string, Renames>): void => {
  const objects = [...namespaces].map(([name, pairs]) => {
    const members = pairs.map(([own, flat]) => `  ${own}: core.${flat},\n`).join('')
    return `export const ${name} = {\n${members}}\n`
  })
  writeFileSync(
    'dist/node/index.js',
    [
      "import * as core from './core.js'\n",
      "export { orThrow } from './core.js'\n",
      ...objects,
    ].join(''),
  )
}

/** By the compiler itself: tsup's declarations fail on a name that is both a namespace and a type. */
const emitDeclarations = async (): Promise<void> => {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  await promisify(execFile)(process.execPath, [
    tsc,
    '--emitDeclarationOnly',
    // Types are checked by `npm run typecheck`.
    '--noCheck',
    '--outDir',
    'dist/cjs',
  ])
}

/** One set of declarations serves both formats: with two, each would have a brand of its own. */
const shareDeclarations = (): void => {
  for (const name of ENTRY_POINTS)
    writeFileSync(`dist/esm/${name}.d.ts`, `export * from '../cjs/${name}.js'\n`)
  // But fast-check has a set for each format, so what mentions it must be declared in each.
  const testing = readFileSync('dist/cjs/testing.d.ts', 'utf8')
  writeFileSync('dist/esm/testing.d.ts', testing.replace(/(?<=['"])\.\/(?!testing\/)/g, '../cjs/'))
  cpSync('dist/cjs/testing', 'dist/esm/testing', { recursive: true })
  for (const name of readdirSync('dist/esm/testing'))
    editFile(`dist/esm/testing/${name}`, (text) => text.replace(/(?<=['"])\.\.\//g, '../../cjs/'))
}

const buildCode = async (): Promise<void> => {
  const namespaces = new Map(NAMESPACES.map((name) => [name, renamesOf(name)]))
  writeCoreSource(namespaces)
  await Promise.all([bundle('esm'), bundle('node'), bundle('cjs')])
  rmSync(CORE_SOURCE)
  writeEntryModules(namespaces)
  writeNodeRoot(namespaces)
}

rmSync('dist', { recursive: true, force: true })
mkdirSync('dist')
await Promise.all([emitDeclarations(), buildCode()])
shareDeclarations()
