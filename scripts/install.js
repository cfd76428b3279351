// Installs the packages in the named folders, unless they are as their lockfiles say: install.js FOLDER…
import { execSync } from 'node:child_process'
import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'

for (const folder of process.argv.slice(2)) {
  const stamp = `${folder}/node_modules/.installed`
  const lockfile = readFileSync(`${folder}/package-lock.json`, 'utf8')
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lockfile) continue
  execSync('npm ci --no-audit --no-fund', { cwd: folder, stdio: ['ignore', 2, 2] })
  // As a `file:` dependency, the root would be built on each install, and copied into the lockfile.
  symlinkSync(resolve('.'), `${folder}/node_modules/civil-ts`, 'junction')
  writeFileSync(stamp, lockfile)
}
