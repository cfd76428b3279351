// The check of releases must itself be able to fail.
import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { allowanceFor } from '../../scripts/compat/allowed.js'
import { compareCalls } from '../../scripts/compat/calls.js'
import { load, loadFolder } from '../../scripts/compat/releases.js'

let copies, sound
beforeAll(async () => {
  mkdirSync('.cache', { recursive: true })
  copies = mkdtempSync(resolve('.cache/planted-'))
  sound = await load()
})
afterAll(() => rmSync(copies, { recursive: true }))

const breaksAfter = async (subjects, plant) => {
  const folder = mkdtempSync(join(copies, 'copy-'))
  cpSync('dist/esm', join(folder, 'dist/esm'), { recursive: true })
  const core = join(folder, 'dist/esm/core.js')
  writeFileSync(core, plant(readFileSync(core, 'utf8')))
  const { differences } = compareCalls(sound, await loadFolder('planted', folder), subjects)
  return differences.filter((each) => !allowanceFor(each)).length
}

test('a copy with no change has no break', async () => {
  expect(await breaksAfter(/^LocalDate.fromIso$/, (code) => code)).toBe(0)
})

test.each([
  ['a renamed tag', /^LocalDate.fromIso$/, '_tag: "ParseError"', '_tag: "SyntaxError"'],
  [
    'a changed reason',
    /^TimeZone.of$/,
    'timeZoneError("unknown", id, "is',
    'timeZoneError("gap", id, "is',
  ],
  [
    'a reader that throws',
    /^LocalDate.fromIso$/,
    /(failureAt = .*?=> )(parseError\(.*?, advice\d*\))/,
    '$1raise($2)',
  ],
  ['a changed answer', /^LocalDate.quarter$/, '(value).month / 3', '(value).month / 4'],
  ["overflow: 'reject' ignored", /^LocalDate.plus$/, 'if (overflow !== "reject")', 'if (true)'],
])('the check fails on %s', async (_, subjects, was, is) => {
  expect(await breaksAfter(subjects, (code) => code.replace(was, is))).toBeGreaterThan(0)
})

test('with no history it fails in CI, and is skipped elsewhere', () => {
  const statusWith = (CI) =>
    spawnSync(process.execPath, ['--import', 'tsx', 'scripts/check-compat.ts'], {
      env: { ...process.env, CI, GIT_DIR: copies },
    }).status
  expect([statusWith('true'), statusWith('')]).toEqual([1, 0])
})
