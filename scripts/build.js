import { execFileSync } from 'node:child_process'
import { readdirSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'

const run = (tool, ...args) =>
  execFileSync(process.execPath, [createRequire(import.meta.url).resolve(tool), ...args], {
    stdio: 'inherit',
  })

rmSync('dist', { recursive: true, force: true })
run('tsup/dist/cli-default.js')
// tsup's own declarations fail on a name that is both a namespace and a type.
run('typescript/bin/tsc', '--emitDeclarationOnly', '--outDir', 'dist/cjs')
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n')

// One set of declarations serves both formats: with two, each would have a brand of its own.
for (const name of readdirSync('src').filter((file) => file.endsWith('.ts')))
  writeFileSync(
    `dist/esm/${name.replace(/ts$/, 'd.ts')}`,
    `export * from '../cjs/${name.replace(/ts$/, 'js')}'\n`,
  )
