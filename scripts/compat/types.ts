// What compiled against a release must compile against a later build.
import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import ts from 'typescript'
import type { Difference } from './allowed.js'
import { stagesOf } from './arguments.js'
import type { Build } from './releases.js'
import { declarationsOf, OPTIONS, type Declared } from './signatures.js'

const brandIn = ({ folder }: Build): string => {
  const types = join(folder, 'dist/cjs')
  const files = readdirSync(types, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.d.ts'))
    .map((name) => join(types, name))
  return files.find((file) => readFileSync(file, 'utf8').includes('class Brand')) as string
}

/** The lines of a program that do not compile. Both builds get one brand, so that their records mix. */
const failingLines = (lines: readonly string[], old: Build, now: Build): Map<number, string> => {
  const file = resolve('.cache/compat.cts')
  const virtual = new Map([
    [file, lines.join('\n')],
    [
      brandIn(old),
      readFileSync(brandIn(old), 'utf8').replace(
        /export declare class Brand \{[^}]*\}/,
        `import { Brand } from '${brandIn(now).replace('.d.ts', '.js')}'; export { Brand };`,
      ),
    ],
  ])
  const host = ts.createCompilerHost(OPTIONS)
  host.readFile = (name) => virtual.get(resolve(name)) ?? readFileSync(name, 'utf8')
  const program = ts.createProgram([file], OPTIONS, host)
  const source = program.getSourceFile(file) as ts.SourceFile
  return new Map(
    [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
      ({ start = 0, messageText }) => [
        source.getLineAndCharacterOfPosition(start).line,
        ts.flattenDiagnosticMessageText(messageText, ' '),
      ],
    ),
  )
}

/** Uses of an export of `$`, with arguments and results that have the old types. */
const usesOf = ({ module, name, type, isPlainType }: Declared): string[] => {
  const [was, is] = [`old_${module}.${name}`, `$_${module}.${name}`]
  if (!type) return isPlainType ? [`as<${was}>(any<${is}>())`, `as<${is}>(any<${was}>())`] : []
  const first = `any<Parameters<typeof ${was}>[0]>()`
  return [
    `as<typeof ${was}>(${is})`,
    `same([${first}].map(${was}))([${first}].map(${is}))`,
    `same(pipe(${first}, ${was}))(pipe(${first}, ${is}))`,
    `same(${was}(...any<Parameters<typeof ${was}>>()))(${is}(...any<Parameters<typeof ${was}>>()))`,
  ]
}

/** Another parameter or overload changes what `map` passes and what `pipe` infers. */
const outlineOf = ({ type }: Declared): string =>
  type
    ? `${type.getCallSignatures().length} signatures, with parameters ${stagesOf(type)
        .map(({ length }) => length)
        .join('+')}`
    : 'a type'

export const compareTypes = (
  old: Build,
  now: Build,
): { differences: Difference[]; compiled: number } => {
  const [before, after] = [declarationsOf(old.folder).declared, declarationsOf(now.folder).declared]
  const entries = [...new Set(before.map(({ module }) => module.replace(/\..*/, '')))]
  const importsOf = (prefix: string, { folder }: Build): string =>
    entries
      .map(
        (entry) => `import * as ${prefix}_${entry} from '${join(folder, `dist/cjs/${entry}.js`)}'`,
      )
      .join(';')
  const uses = before.flatMap((each) =>
    usesOf(each).map((line) => ({ subject: `${each.module}.${each.name}`, line })),
  )
  const failuresWith = (build: Build): Map<number, string> => {
    const head = [
      importsOf('old', old),
      importsOf('$', build),
      "import { pipe } from 'fp-ts/lib/function.js'",
      'declare const any: <A>() => A, as: <A>(value: A) => void, same: <A>(was: A) => (is: A) => void;',
    ].join(';')
    return failingLines([head, ...uses.map(({ line }) => `${line};`)], old, now)
  }
  const [failedBefore, failedAfter] = [failuresWith(old), failuresWith(now)]
  if (failedAfter.has(0)) throw new Error(failedAfter.get(0))
  const differences = uses.flatMap(({ subject, line }, at): Difference[] => {
    const is = failedAfter.get(at + 1)
    return is && !failedBefore.has(at + 1) ? [{ subject, input: line, was: 'compiled', is }] : []
  })
  for (const each of before) {
    const later = after.find(({ module, name }) => module === each.module && name === each.name)
    const [was, is] = [outlineOf(each), later ? outlineOf(later) : 'missing']
    if (was !== is)
      differences.push({ subject: `${each.module}.${each.name}`, input: 'its signature', was, is })
  }
  return { differences, compiled: uses.length - failedBefore.size }
}
