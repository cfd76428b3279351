import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'

const importsOf = (file) =>
  ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => join(dirname(file), fileName.replace(/\.js$/, '.ts')))

const circlesIn = (files, next) => {
  const [done, circles] = [new Set(), []]
  const visit = (file, path) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' → '))
    else if (!done.has(file)) for (const other of next(file)) visit(other, [...path, file])
    done.add(file)
  }
  for (const file of files) visit(file, [])
  return circles
}

test('a circle would be found', () =>
  expect(circlesIn(['a'], (file) => ({ a: ['b'], b: ['c'], c: ['b'] })[file])).toEqual([
    'b → c → b',
  ]))

test('no import of src leads back to its file, not even one of types', () => {
  const files = readdirSync('src', { recursive: true }).filter((name) => name.endsWith('.ts'))
  expect(files.length).toBeGreaterThan(200)
  expect(
    circlesIn(
      files.map((name) => join('src', name)),
      importsOf,
    ).join('\n'),
  ).toBe('')
})
