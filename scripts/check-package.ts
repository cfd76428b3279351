// Installs the package outside the checkout, as its users would, and runs and type-checks it there.
import { execFileSync, spawnSync } from 'node:child_process'
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import assert from 'node:assert/strict'
import { inferenceProgram, wellTypedCalls } from './direct/calls.js'
import { deadLinksIn } from './links.js'
import { firstExampleOf } from './readme.js'

const scratch = mkdtempSync(join(tmpdir(), 'civil-ts-'))
const run = (cwd: string, command: string, ...args: string[]): string => {
  try {
    return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim()
  } catch (error) {
    const { stdout, stderr } = error as { stdout: string; stderr: string }
    throw new Error(`${command} ${args.join(' ')} failed in ${cwd}\n${stdout}${stderr}`, {
      cause: error,
    })
  }
}

const project = (name: string, ...packages: string[]): string => {
  const folder = join(scratch, name)
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{ "private": true }')
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', ...packages)
  return folder
}

const JOB = `console.log(pipe(LocalDate.fromIso('2024-01-31'), E.chain(Dates.plus({ days: 1 })), E.map(direct.LocalDate.plus({ days: 1 })), E.map(Days.plus({ days: 27 })), E.map(LocalDate.toIso)).right)`
const MODULES = {
  '{ LocalDate }': 'civil-ts',
  '* as Dates': 'civil-ts/LocalDate',
  '* as direct': 'civil-ts/direct',
  '* as Days': 'civil-ts/direct/LocalDate',
  '* as E': 'fp-ts/lib/Either.js',
  '{ pipe }': 'fp-ts/lib/function.js',
}

const checkRuns = (source: string): void => {
  const folder = project(source.startsWith('git') ? 'git' : 'tarball', source)
  assert.deepEqual(
    readdirSync(join(folder, 'node_modules')).filter((name) => !name.startsWith('.')),
    ['civil-ts', 'fp-ts'],
  )
  const imports = Object.entries(MODULES)
  writeFileSync(
    join(folder, 'job.mjs'),
    [...imports.map(([names, id]) => `import ${names} from '${id}'`), JOB].join('\n'),
  )
  writeFileSync(
    join(folder, 'job.cjs'),
    [
      ...imports.map(([names, id]) => `const ${names.replace('* as ', '')} = require('${id}')`),
      JOB,
    ].join('\n'),
  )
  for (const file of ['job.mjs', 'job.cjs'])
    assert.equal(run(folder, process.execPath, file), '2024-02-29')
  const installed = join(folder, 'node_modules/civil-ts')
  const { code, prints } = firstExampleOf(join(installed, 'README.md'))
  writeFileSync(join(folder, 'readme.mjs'), code)
  assert.equal(run(folder, process.execPath, 'readme.mjs'), prints)

  const pages = readdirSync(installed, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.md'),
  )
  assert(pages.includes(join('docs', 'api', 'LocalDate.md')), 'the reference is not in the package')
  assert.deepEqual(
    pages.flatMap((page) => deadLinksIn(join(installed, page))),
    [],
  )
  console.log(
    `has its docs, and runs under import and require from ${source.startsWith('git') ? 'a git URL' : 'the tarball'}`,
  )
}

const checkTypes = (name: string, ...packages: string[]): void => {
  const folder = project(name, ...packages)
  const source = readFileSync('test/fixtures/consumer.ts', 'utf8')
  for (const extension of ['mts', 'cts', 'ts'])
    writeFileSync(join(folder, `consumer.${extension}`), source)
  const tsc = (...args: string[]): string => {
    const flags = ['--strict', '--target', 'es2022', '--esModuleInterop', ...args]
    const { stdout, stderr } = spawnSync('npx', ['tsc', ...flags], {
      cwd: folder,
      encoding: 'utf8',
    })
    // An old io-ts has errors in its own declarations, which its users silence with `skipLibCheck`.
    assert.equal(stderr + stdout.replace(/^(node_modules\/io-ts\/|Version | ).*\n/gm, ''), '')
    return stdout.trim()
  }
  tsc('--module', 'esnext', '--moduleResolution', 'bundler', '--noEmit', 'consumer.ts')
  tsc('--module', 'node16', '--declaration', 'consumer.mts', 'consumer.cts')
  copyFileSync('test/fixtures/direct-mistakes.ts', join(folder, 'mistakes.mts'))
  writeFileSync(join(folder, 'inference.mts'), inferenceProgram(wellTypedCalls().calls))
  tsc('--module', 'node16', '--noEmit', 'mistakes.mts', 'inference.mts')
  for (const file of ['consumer.mjs', 'consumer.cjs'])
    assert.equal(run(folder, process.execPath, file), '2024-02-29 2024-02-29 day true false')
  console.log(
    `types hold and code runs on TypeScript ${tsc('--version').replace('Version ', '')} with the ${name} peers`,
  )
}

try {
  run('.', 'npm', 'pack', '--pack-destination', scratch)
  const tarball = join(scratch, readdirSync(scratch).join())
  run('integration', 'npx', 'publint', '--strict', tarball)
  run('integration', 'npx', 'attw', tarball)
  console.log('publint and are-the-types-wrong are clean')
  checkRuns(tarball)
  checkRuns(`git+${pathToFileURL('.').href}`)

  const { peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8')) as {
    peerDependencies: Record<string, string>
  }
  const peers = Object.entries(peerDependencies)
  checkTypes(
    'oldest',
    tarball,
    'typescript@5.4',
    ...peers.map(([name, range]) => `${name}@${/[\d.]+/.exec(range)?.[0]}`),
  )
  checkTypes(
    'newest',
    tarball,
    'typescript@latest',
    ...peers.map(([name, range]) => `${name}@${range}`),
  )
} finally {
  rmSync(scratch, { recursive: true })
}
