import { readdirSync } from 'node:fs'
import { defineConfig, type Options } from 'tsup'

const faces = readdirSync('src')
  .filter((name) => name.endsWith('.ts'))
  .map((name) => `src/${name}`)

// These two only re-export namespaces. Bundled, each namespace would become an object of getters,
// which no bundler can shake, so they are kept as they are and import real modules.
const hubs = ['src/index.ts', 'src/testing.ts']
const modules = [
  ...faces.filter((face) => !hubs.includes(face)),
  'src/testing/arbitrary.ts',
  'src/testing/oracle.ts',
]

const format = (name: 'esm' | 'cjs'): Options[] => {
  const shared: Options = {
    format: name,
    outDir: `dist/${name}`,
    outExtension: () => ({ js: '.js' }),
    target: 'es2022',
    platform: 'neutral',
    silent: true,
  }
  return [
    { ...shared, entry: modules, splitting: true },
    { ...shared, entry: hubs, bundle: false },
  ]
}

export default defineConfig([...format('esm'), ...format('cjs')])
