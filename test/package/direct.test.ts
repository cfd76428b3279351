import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import * as root from 'civil-ts'
import * as direct from 'civil-ts/direct'
import { concatAll } from 'fp-ts/lib/Monoid.js'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { NAMESPACES } from '../../scripts/entry-points.js'
import { DIRECT_EXPORTS, EXPORTS, checker, OVERRIDES } from '../../scripts/public-api.js'
import { complaintsAbout } from '../support/compile.js'
import { duration } from '../support/values.js'

test('it has every value and type that the root has', async () => {
  const names = new Set(DIRECT_EXPORTS.map(({ module, name }) => `${module} ${name}`))
  const inRoot = EXPORTS.filter(({ module }) => ['index', ...NAMESPACES].includes(module))
  expect(
    inRoot.map(({ module, name }) => `direct/${module} ${name}`).filter((name) => !names.has(name)),
  ).toEqual([])
  expect(Object.keys(direct).sort()).toEqual(Object.keys(root).sort())
  for (const name of NAMESPACES)
    expect(
      Object.keys(direct[name])
        .filter((key) => key !== 'Monoid')
        .sort(),
    ).toEqual(Object.keys(root[name]).sort())
})

// What reads text, fields or native values, and what can fail on good values.
const MAY_FAIL = [
  /\.(from\w*|parse\w*|of|inferOrder|weekStartOf|applyTo|offsetAt|nthWeekdayOfMonth)$/,
  /\.(toSpreadsheet|toICal\w*|toDuration|closed)$/,
  /^(BusinessHours\.(plus|until)|(Interval|Period)\.toLocaleString|Period\.round|Recurrence\.atZone)$/,
  /^(Field|Chronology|PartialDateTime|Result)\./,
]

/** The last overload is the one with no `'reject'`. */
const plainestOf = (type) => {
  const signature = type.getCallSignatures().at(-1)
  return signature ? plainestOf(signature.getReturnType()) : type
}

test('only what can fail gives a Result: give a new function its form in src/direct', () => {
  const fallible = DIRECT_EXPORTS.filter(
    ({ isValue, type }) =>
      isValue && /^(Result|Either)</.test(checker.typeToString(plainestOf(type))),
  )
  const names = fallible.map(({ module, name }) => `${module.replace('direct/', '')}.${name}`)
  expect(names.filter((name) => !MAY_FAIL.some((pattern) => pattern.test(name)))).toEqual([])
})

test('each thing that is thrown has its text', () => {
  const errors = OVERRIDES.flatMap(({ module, name, errors }) =>
    errors.map((each) => [module, name, ...each]),
  )
  expect(errors.length).toBeGreaterThan(100)
  expect(errors.filter(([, , , when]) => !when)).toEqual([])
})

test('durations add up in their Monoid', () => {
  const total = concatAll(direct.Duration.Monoid)
  expect([total([]), total(['PT45M', 'PT30M', '-PT5M'].map(duration))]).toEqual(
    ['PT0S', 'PT70M'].map(duration),
  )
})

const MISTAKES = [
  ['DateTime.date(instant)', 'DateTime.inZone'],
  ['pipe(instant, DateTime.plus({ weeks: 1 }))', 'DateTime.inZone'],
  ["pipe(instant, Interval.containing('month'))", 'DateTime.inZone'],
  ["DateTime.inZone('Europe/Paris')", 'TimeZone.literal'],
  ['LocalDate.plus({ hours: 1 })', 'LocalDate.atTime'],
  ['LocalDate.with({ day: 31 })', "overflow: 'clamp'"],
  ["LocalDate.plus(Period.literal('PT1H'))", 'isDateStep'],
  ['LocalDateTime.atZone(TimeZone.utc)', "{ gap: 'later' }"],
  ['Duration.plus({ months: 1 })', 'use a Period'],
  ["LocalDate.toLocaleString('en')", 'LocaleOf'],
]
const HEAD = `import { DateTime, Duration, Interval, LocalDate, LocalDateTime, Period, TimeZone } from 'civil-ts/direct'
import { pipe } from 'fp-ts/lib/function.js'
declare const instant: DateTime\n`

test('each mistake fails to compile, and the message of the likeliest says what to do', () => {
  const complaints = complaintsAbout({
    all: readFileSync('test/fixtures/direct-mistakes.ts', 'utf8'),
    likeliest: HEAD + MISTAKES.map(([code]) => code).join('\n'),
  })
  expect(complaints).toEqual(MISTAKES.map(([, advice]) => expect.stringContaining(advice)))
})

const hoverIn = (text) => {
  const name = resolve('test/hover.virtual.ts')
  const read = (file) => (file === name ? text : ts.sys.readFile(file))
  const editor = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({ module: ts.ModuleKind.Node16, strict: true, types: [] }),
    getScriptFileNames: () => [name],
    getScriptVersion: () => '1',
    getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(read(file) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  })
  return (path) => editor.getQuickInfoAtPosition(name, text.indexOf(path) + path.length - 1)
}

test("the editor's hover and the reference show a record by its name", () => {
  const values = {
    moved: ['pipe(LocalDate.epoch, LocalDate.plus({ days: 1 }))', 'LocalDate'],
    zoned: [
      'pipe(instant, DateTime.inZone(TimeZone.utc), DateTime.plus({ hours: 1 }))',
      'ZonedDateTime',
    ],
    since: ['Interval.from(LocalDate.epoch)', 'Interval<LocalDate>'],
    ran: ["Result.run((ok) => ok(LocalDate.fromIso('')))", 'Either<CivilError, LocalDate>'],
  }
  const hover = hoverIn(
    `${HEAD}import { Result } from 'civil-ts'\n${Object.entries(values)
      .map(([name, [code]]) => `const ${name} = ${code}`)
      .join('\n')}`,
  )
  for (const [name, [, type]] of Object.entries(values))
    expect(ts.displayPartsToString(hover(`const ${name}`).displayParts)).toBe(
      `const ${name}: ${type}`,
    )
  expect(
    DIRECT_EXPORTS.filter(({ isValue, text }) => isValue && /& Real|& symbol/.test(text)),
  ).toEqual([])
})

test("the editor's hover text says what a function does, and what it throws", () => {
  const hover = hoverIn(
    `${HEAD}LocalDate.plus({ days: 1 }); DateTime.plus({ days: 1 }); DateTime.quarter`,
  )
  for (const path of ['LocalDate.plus', 'DateTime.plus', 'DateTime.quarter']) {
    const { documentation, tags = [] } = hover(path)
    expect(ts.displayPartsToString(documentation)).toBe(
      EXPORTS.find((each) => `${each.module}.${each.name}` === path).summary,
    )
    expect(tags.some((tag) => tag.name === 'throws')).toBe(path.endsWith('plus'))
  }
})
