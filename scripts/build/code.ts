// The code goes into one bundle with flat exports, which loads fast and shakes by declaration. Each
// namespace is then a real module of re-exports: bundled, it would be an object of getters, which
// no bundler can shake. dist/esm is for bundlers. Node shakes nothing, so in dist/node and dist/cjs the
// core holds plain objects instead, which load faster and which a test can spy on.
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, relative, resolve } from 'node:path'
import { buildSync } from 'esbuild'
import { build, type Options } from 'tsup'
import { NAMESPACES } from '../entry-points.js'
import {
  objectOf,
  reexports,
  writeGroup,
  writeIndex,
  writeNamespace,
  type Member,
} from './modules.js'

/** Bundles of their own, since each needs an optional peer. */
const ADD_ONS = {
  codecs: 'src/codecs.ts',
  arbitrary: 'src/testing/arbitrary.ts',
  oracle: 'src/testing/oracle.ts',
}
const CORE_SOURCE = 'dist/core.ts'
/** It holds only what `direct` has in the place of the root's, so the root never loads it. */
const DIRECT_SOURCE = 'dist/direct.ts'

const nodeSource = (file: string): string => file.replace('.ts', '-node.ts')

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

type Folder = 'esm' | 'node' | 'cjs'

const exportsOf = (source: string): string[] =>
  Object.values(inspect([source]).outputs)[0]?.exports ?? []

/** Linking a thousand exports takes Node milliseconds, so they come from a function that the root never calls. */
const forNode = (source: string, namespaces: Map<string, Member[]>, fromRoot: string[]): string => {
  const own = exportsOf(source)
  const objects = [...namespaces].map(
    ([namespace, members]) =>
      `export const ${namespace} = ${objectOf(members, ({ flat, from }) => `${from === './core.js' ? 'own' : 'root'}.${flat}`)}\n`,
  )
  return [
    `import * as own from './${basename(source)}'\n`,
    ...fromRoot,
    ...objects,
    `let all\nexport const flat = () => (all ??= { ${own.map((name) => `${name}: own.${name}`).join(', ')} })\n`,
  ].join('')
}

type Plugin = NonNullable<Options['esbuildPlugins']>[number]

const linkToCore = (folder: Folder, names: readonly string[]): Plugin => ({
  name: 'link-to-core',
  setup: (bundler) => {
    const core = (path: string) =>
      folder === 'esm' ? { path, external: true } : { path, namespace: 'flat' }
    bundler.onResolve({ filter: /^\./ }, ({ path, importer, kind, namespace }) => {
      if (namespace === 'flat') return { path, external: true }
      if (namespace === 'root' || path === '../core.js') return core(path)
      if (kind === 'entry-point' || !isOnCore(posix(importer))) return undefined
      const file = posix(resolve(dirname(importer), path))
      const name = basename(file, '.js')
      const corePath = posix(importer).startsWith('src/direct/') ? '../core.js' : './core.js'
      if (isInCore(file)) return core(corePath)
      if (name in ADD_ONS) return { path: `./${name}.js`, external: true }
      return ROOT.has(name) ? { path: `${name} ${corePath}`, namespace: 'root' } : undefined
    })
    // The root's functions are read from the core, so Node loads two files and not twenty.
    bundler.onLoad({ filter: /./, namespace: 'root' }, ({ path }) => {
      const [name = '', from = ''] = path.split(' ')
      return { contents: reexports((ROOT.get(name) ?? []).map((member) => ({ ...member, from }))) }
    })
    bundler.onLoad({ filter: /./, namespace: 'flat' }, ({ path }) => ({
      contents: [
        `import { flat } from '${path}'\nconst take = (name) => flat()[name]\n`,
        ...names.map((name) => `export const ${name} = /* @__PURE__ */ take('${name}')\n`),
      ].join(''),
    }))
  },
})

/** esbuild leaves other characters in regular expressions, and one makes V8 widen the whole file. */
const inAscii = (file: string): void =>
  writeFileSync(
    file,
    readFileSync(file, 'utf8').replace(
      /[^\0-~]/g,
      (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
    ),
  )

const bundle = async (folder: Folder, names: readonly string[]): Promise<void> => {
  const isForNode = folder !== 'esm'
  const [core, direct] = [CORE_SOURCE, DIRECT_SOURCE].map((file) =>
    isForNode ? nodeSource(file) : file,
  ) as [string, string]
  await build({
    entry: { core, 'direct/core': direct, ...ADD_ONS },
    format: folder === 'cjs' ? 'cjs' : 'esm',
    outDir: `dist/${folder}`,
    outExtension: () => ({ js: '.js' }),
    esbuildOptions: (options) => {
      // V8 parses a top-level arrow function as the module loads, and a `function` only when it is
      // called, which takes a fifth off the import. Arrows are shorter, so bundlers get those.
      options.supported = { ...options.supported, arrow: !isForNode }
      // Node prints the whole line of an uncaught error.
      if (isForNode) options.lineLimit = 160
    },
    esbuildPlugins: [linkToCore(folder, names)],
    splitting: false,
    sourcemap: true,
    // Folds named constants into the code, so that the engine can divide by them quickly.
    minifySyntax: true,
    minifyWhitespace: isForNode,
    target: 'es2022',
    platform: 'neutral',
    silent: true,
  })
  if (isForNode) inAscii(`dist/${folder}/core.js`)
}

const writeEntryModules = (folder: string, all: Map<string, Member[]>, loose: Member[]): void => {
  for (const [name, members] of all) writeNamespace(`${folder}${name}`, members)
  writeIndex(folder, NAMESPACES, loose)
}

export const buildCode = async (): Promise<void> => {
  const shared = [...sharedFiles(), 'src/data/iterables.ts'].map(
    (file) => `export * from '../${file}'\n`,
  )
  const loose = (from: string): string =>
    `export { ${LOOSE.map(({ name }) => name).join(', ')} } from '${from}'\n`
  writeFileSync(CORE_SOURCE, flattened(ROOT, 'src') + shared.join(''))
  writeFileSync(DIRECT_SOURCE, flattened(OVERRIDES, 'src/direct'))
  writeFileSync(nodeSource(CORE_SOURCE), forNode(CORE_SOURCE, ROOT, [loose('./core.ts')]))
  writeFileSync(
    nodeSource(DIRECT_SOURCE),
    forNode(DIRECT_SOURCE, DIRECT, ["import * as root from '../core.js'\n", loose('../core.js')]),
  )
  const names = exportsOf(CORE_SOURCE)
  await Promise.all((['esm', 'node', 'cjs'] as const).map((folder) => bundle(folder, names)))
  for (const file of [CORE_SOURCE, DIRECT_SOURCE])
    for (const each of [file, nodeSource(file)]) rmSync(each)
  writeEntryModules('', ROOT, LOOSE)
  writeEntryModules('direct/', DIRECT, LOOSE.map(inParent))
  writeGroup('testing', ['arbitrary', 'oracle'])
  writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n')
}
