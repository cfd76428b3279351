// A release, built from git history.
import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Library } from './inputs.js'

/** The latest release, which is version 1.2. */
export const RELEASE = '0660177'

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

/** The build in a folder's `dist`. */
export const loadFolder = async (name: string, folder: string): Promise<Build> => {
  const open = async (entry: string) =>
    (await import(pathToFileURL(join(folder, `dist/esm/${entry}.js`)).href)) as Library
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
  return { name, folder, library: library as Library }
}

/** A commit, or with none, the build in `dist`. */
export const load = (commit?: string): Promise<Build> =>
  loadFolder(commit ?? 'this build', commit ? checkOut(commit) : resolve('.'))
