import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build, transform } from 'esbuild'
import { rollup } from 'rollup'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as {
  exports: Record<string, { import: { module: string } }>
}

export const withEsbuild = async (contents: string, external: string[] = []): Promise<string> => {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root, loader: 'ts' },
    // Where the other libraries are, once the benchmarks are installed.
    nodePaths: [join(root, 'bench/node_modules')],
    bundle: true,
    external,
    minify: true,
    format: 'esm',
    write: false,
    logLevel: 'error',
  })
  return outputFiles.map(({ text }) => text).join('')
}

/** Rollup shakes, and esbuild only minifies. Side effects are Rollup's own to find. */
export const withRollup = async (contents: string): Promise<string> => {
  const entry = {
    name: 'job',
    resolveId: (id: string) => {
      const file = exports[id.replace(/^civil-ts/, '.')]?.import.module
      return id === 'job' ? id : file ? join(root, file) : null
    },
    load: (id: string) => (id === 'job' ? contents : null),
  }
  const { output } = await (
    await rollup({ input: 'job', plugins: [entry] })
  ).generate({ format: 'es' })
  return (await transform(output[0].code, { minify: true, format: 'esm' })).code
}

export const gzipped = (code: string): number => gzipSync(code, { level: 9 }).length
