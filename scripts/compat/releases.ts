// The released commits, each built from git history.
import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Library } from './inputs.js'

export const RELEASES = ['558953e', 'db0bc6b', '12f327a']

export interface Build {
  readonly name: string
  readonly folder: string
  readonly library: Library
}

export const isInHistory = (commit: string): boolean =>
  spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`]).status === 0

const checkOut = (commit: string): string => {
  const folder = resolve('.cache/releases', commit)
  if (existsSync(join(folder, 'built'))) return folder
  mkdirSync(folder, { recursive: true })
  const input = execFileSync('git', ['archive', commit], { maxBuffer: 2 ** 28 })
  execFileSync('tar', ['-x', '-C', folder], { input })
  // It finds its tools in this checkout's node_modules, further up.
  execFileSync('npm', ['run', 'build'], { cwd: folder, stdio: 'pipe' })
  writeFileSync(join(folder, 'built'), '')
  return folder
}

/** A commit, or with none, the build in `dist`. */
export const load = async (commit?: string): Promise<Build> => {
  const folder = commit ? checkOut(commit) : resolve('.')
  const open = async (name: string) =>
    (await import(pathToFileURL(join(folder, `dist/esm/${name}.js`)).href)) as Library
  const [index, codecs, testing] = await Promise.all([
    open('index'),
    open('codecs'),
    open('testing'),
  ])
  const library = {
    ...index,
    index,
    codecs,
    'testing.arbitrary': testing.arbitrary,
    'testing.oracle': testing.oracle,
  }
  return { name: commit ?? 'this build', folder, library: library as Library }
}
