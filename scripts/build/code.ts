// The code goes into one bundle with flat exports, which loads fast and shakes by declaration. Each
// namespace is then a real module of re-exports: bundled, it would be an object of getters, which
// no bundler can shake. dist/esm is for bundlers. Node shakes nothing, so it has dist/node, whose root
// holds plain objects instead, which load faster and which a test can spy on.
import { rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, relative, resolve } from 'node:path'
import { buildSync } from 'esbuild'
import { build, type Options } from 'tsup'
import { NAMESPACES } from '../entry-points.js'
import { reexports, writeModule, writeNodeRoot, type Member } from './modules.js'

/** Bundles of their own, since each needs an optional peer. */
const ADD_ONS = {
  codecs: 'src/codecs.ts',
  arbitrary: 'src/testing/arbitrary.ts',
  oracle: 'src/testing/oracle.ts',
}
const CORE_SOURCE = 'dist/core.ts'
/** It holds only what `direct` has in the place of the root's, so the root never loads it. */
const DIRECT_SOURCE = 'dist/direct.ts'

const isInCore = (file: string): boolean => /^src\/(data|ops|text)\//.test(file)
const isOnCore = (file: string): boolean => /^src\/(codecs|testing|direct)\//.test(file)
const posix = (file: string): string => relative('.', file).replaceAll('\\', '/')

const inspect = (entryPoints: string[], bundle = true) =>
  buildSync({
    entryPoints,
    bundle,
    packages: 'external',
    format: 'esm',
    outdir: 'dist',
    write: false,
    metafile: true,
  }).metafile

/** By namespace. Without `bundle`, what a module exports by `export *` is left out. */
const membersIn = (folder: string, bundle: boolean): Map<string, Member[]> => {
  const files = NAMESPACES.map((name) => `${folder}/${name}.ts`)
  return new Map(
    Object.entries(inspect(files, bundle).outputs).map(([file, { exports }]) => {
      const namespace = basename(file, '.js')
      return [
        namespace,
        exports.map((name) => ({ name, flat: `${namespace}_${name}`, from: './core.js' })),
      ]
    }),
  )
}

const ROOT = membersIn('src', true)
const OVERRIDES = membersIn('src/direct', false)

const inParent = (member: Member): Member => ({ ...member, from: '../core.js' })
/** The functions that are in no namespace. */
const LOOSE: Member[] = ['orThrow', 'toArray'].map((name) => ({
  name,
  flat: name,
  from: './core.js',
}))

const DIRECT = new Map(
  [...ROOT].map(([namespace, members]) => {
    const all = [...members.map(inParent), ...(OVERRIDES.get(namespace) ?? [])]
    return [namespace, [...new Map(all.map((each) => [each.name, each])).values()]]
  }),
)

/** The files of the core that the other bundles import. They share its one copy, and so its caches. */
const sharedFiles = (): Set<string> =>
  new Set(
    Object.entries(inspect([...Object.values(ADD_ONS), 'src/direct/index.ts']).inputs)
      .filter(([file]) => isOnCore(file))
      .flatMap(([, { imports }]) => imports.map(({ path }) => path).filter(isInCore)),
  )

const flattened = (namespaces: Map<string, Member[]>, folder: string): string =>
  reexports(
    [...namespaces].flatMap(([namespace, members]) =>
      members.map(({ name, flat }) => ({
        name: flat,
        flat: name,
        from: `../${folder}/${namespace}.js`,
      })),
    ),
  )

const linkToCore: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'link-to-core',
  setup: (bundler) => {
    bundler.onResolve({ filter: /^\./ }, ({ path, importer, kind, namespace }) => {
      if (namespace === 'root') return { path, external: true }
      if (kind === 'entry-point' || !isOnCore(posix(importer))) return undefined
      const file = posix(resolve(dirname(importer), path))
      const name = basename(file, '.js')
      const isDirect = posix(importer).startsWith('src/direct/')
      if (isInCore(file)) return { path: isDirect ? '../core.js' : './core.js', external: true }
      if (![...NAMESPACES, ...Object.keys(ADD_ONS)].includes(name)) return undefined
      return isDirect ? { path: name, namespace: 'root' } : { path: `./${name}.js`, external: true }
    })
    // `direct` reads the root's functions from the core, so Node loads two files and not twenty.
    bundler.onLoad({ filter: /./, namespace: 'root' }, ({ path }) => ({
      contents: reexports((ROOT.get(path) ?? []).map(inParent)),
    }))
  },
}

const bundle = (folder: 'esm' | 'node' | 'cjs'): Promise<void> =>
  build({
    entry: { core: CORE_SOURCE, 'direct/core': DIRECT_SOURCE, ...ADD_ONS },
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

const writeEntryModules = (folder: string, all: Map<string, Member[]>, loose: Member[]): void => {
  for (const [name, members] of all) writeModule(`${folder}${name}`, [], members)
  writeModule(`${folder}index`, NAMESPACES, loose)
  writeNodeRoot(`${folder}index`, all, loose)
}

export const buildCode = async (): Promise<void> => {
  const shared = [...sharedFiles(), 'src/data/iterables.ts'].map(
    (file) => `export * from '../${file}'\n`,
  )
  writeFileSync(CORE_SOURCE, flattened(ROOT, 'src') + shared.join(''))
  writeFileSync(DIRECT_SOURCE, flattened(OVERRIDES, 'src/direct'))
  await Promise.all([bundle('esm'), bundle('node'), bundle('cjs')])
  for (const file of [CORE_SOURCE, DIRECT_SOURCE]) rmSync(file)
  writeEntryModules('', ROOT, LOOSE)
  writeEntryModules('direct/', DIRECT, LOOSE.map(inParent))
  writeModule('testing', ['arbitrary', 'oracle'], [])
  writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n')
}
