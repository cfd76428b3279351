// The code goes into one bundle with flat exports, which loads fast and shakes by declaration. Each
// namespace is then a real module of re-exports: bundled, it would be an object of getters, which
// no bundler can shake.
import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename } from 'node:path'
import { buildSync } from 'esbuild'
import { build, type Options } from 'tsup'

const faces = readdirSync('src')
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.slice(0, -3))
const namespaces = faces.filter((name) => /^[A-Z]/.test(name))

const exportsOf = (name: string): string[] => {
  const { metafile } = buildSync({
    entryPoints: [`src/${name}.ts`],
    bundle: true,
    packages: 'external',
    format: 'esm',
    write: false,
    metafile: true,
  })
  return Object.values(metafile.outputs).flatMap(({ exports }) => exports)
}

const names = namespaces.map((space) => [space, exportsOf(space)] as const)
const reexport = (pairs: string[], from: string): string =>
  `export {\n  ${pairs.join(',\n  ')},\n} from '${from}'\n`

rmSync('dist', { recursive: true, force: true })
mkdirSync('dist')
writeFileSync(
  'dist/core.ts',
  names
    .map(([space, all]) =>
      reexport(
        all.map((name) => `${name} as ${space}_${name}`),
        `../src/${space}.js`,
      ),
    )
    .join('') + reexport(['orThrow'], '../src/data/result.js'),
)
// The io-ts codecs and the testing tools use the public modules, and so share the one core.
const publicModules: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'public-modules',
  setup: (bundler) => {
    bundler.onResolve({ filter: /\/[A-Z]\w+\.js$/ }, ({ path, importer }) =>
      importer.endsWith('core.ts') ? undefined : { path: `./${basename(path)}`, external: true },
    )
  },
}

await build({
  entry: {
    core: 'dist/core.ts',
    codecs: 'src/codecs.ts',
    arbitrary: 'src/testing/arbitrary.ts',
    oracle: 'src/testing/oracle.ts',
  },
  format: ['esm', 'cjs'],
  outExtension: () => ({ js: '.js' }),
  esbuildOptions: (options, { format }) => void (options.outdir = `dist/${format}`),
  esbuildPlugins: [publicModules],
  splitting: false,
  // Folds named constants into the code, so that the engine can divide by them quickly.
  minifySyntax: true,
  target: 'es2022',
  platform: 'neutral',
  silent: true,
})
rmSync('dist/core.ts')

/** A module that exports other modules whole, and some names of the core under other names. */
const writeModule = (
  name: string,
  modules: string[],
  fromCore: (readonly [string, string])[],
): void => {
  const esm = modules.map((module) => `export * as ${module} from './${module}.js'\n`)
  const cjs = modules.map((module) => `exports.${module} = require('./${module}.js')\n`)
  if (fromCore.length > 0) {
    esm.push(
      reexport(
        fromCore.map(([own, flat]) => `${flat} as ${own}`),
        './core.js',
      ),
    )
    cjs.push(
      "const core = require('./core.js')\n",
      ...fromCore.map(([own, flat]) => `exports.${own} = core.${flat}\n`),
    )
  }
  writeFileSync(`dist/esm/${name}.js`, esm.join(''))
  writeFileSync(
    `dist/cjs/${name}.js`,
    `'use strict'\nObject.defineProperty(exports, '__esModule', { value: true })\n${cjs.join('')}`,
  )
}

for (const [space, all] of names)
  writeModule(
    space,
    [],
    all.map((name) => [name, `${space}_${name}`]),
  )
writeModule('index', namespaces, [['orThrow', 'orThrow']])
writeModule('testing', ['arbitrary', 'oracle'], [])
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n')

// tsup's own declarations fail on a name that is both a namespace and a type.
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
execFileSync(process.execPath, [tsc, '--emitDeclarationOnly', '--outDir', 'dist/cjs'], {
  stdio: 'inherit',
})
// One set of declarations serves both formats: with two, each would have a brand of its own.
for (const name of faces)
  writeFileSync(`dist/esm/${name}.d.ts`, `export * from '../cjs/${name}.js'\n`)
// But fast-check has a set for each format, so what mentions it must be declared in each.
cpSync('dist/cjs/testing.d.ts', 'dist/esm/testing.d.ts')
mkdirSync('dist/esm/testing')
for (const file of readdirSync('dist/cjs/testing'))
  writeFileSync(
    `dist/esm/testing/${file}`,
    readFileSync(`dist/cjs/testing/${file}`, 'utf8').replace(/(?<=['"])\.\.\//g, '../../cjs/'),
  )
