import { spawnSync } from 'node:child_process'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { buildSync } from 'esbuild'

/** Runs an example against the built package. Compiling it first starts faster than a loader. */
export const run = (name, ...args) => {
  const [source, outfile] = [`examples/${name}.ts`, `integration/.cache/examples/${name}.js`]
  buildSync({
    entryPoints: [source],
    outfile,
    bundle: true,
    packages: 'external',
    format: 'esm',
    // An example finds its data beside its source, and its packages beside its copy.
    define: { 'import.meta.url': JSON.stringify(pathToFileURL(source).href) },
  })
  const { status, stdout, stderr } = spawnSync(process.execPath, [outfile, ...args], {
    encoding: 'utf8',
    env: { ...process.env, NODE_PATH: resolve('integration/node_modules') },
  })
  return { status, lines: (stdout + stderr).trimEnd().split('\n') }
}
