import { execFile } from 'node:child_process'
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { promisify } from 'node:util'
import ts from 'typescript'
import { commentOf, directCommentOf, exportsOfFile, type Comment } from '../comments.js'
import { DIRECT_ENTRY_POINTS, ENTRY_POINTS, NAMESPACES } from '../entry-points.js'

const editFile = (file: string, edit: (text: string) => string): void =>
  writeFileSync(file, edit(readFileSync(file, 'utf8')))

/** By the compiler itself: tsup's declarations fail on a name that is both a namespace and a type. */
const emitDeclarations = async (): Promise<void> => {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  await promisify(execFile)(process.execPath, [
    tsc,
    '--emitDeclarationOnly',
    // Types are checked by `npm run typecheck`.
    '--noCheck',
    '--outDir',
    'dist/cjs',
  ])
}

const asText = ({ summary, errors }: Comment): string => {
  const lines = [...summary.split('\n'), ...errors.map(([tag, when]) => `@throws ${tag}: ${when}`)]
  return `/**\n${lines.map((line) => ` * ${line}\n`).join('')} */\n`
}

/** An editor shows the comment of the overload that a call picks, so each of those gets one too. */
const placesOf = (node: ts.Declaration): ts.Node[] => {
  if (!ts.isVariableDeclaration(node)) return [node]
  const overloads = node.type && ts.isTypeLiteralNode(node.type) ? node.type.members : []
  return [node.parent.parent, ...overloads]
}

/** The source of `direct` repeats no description, so its declarations get the root's here. */
const describeDirect = (): void => {
  const pairs = ['index', ...NAMESPACES].map((name) =>
    [name, `direct/${name}`].map((entry) => `dist/cjs/${entry}.d.ts`),
  )
  const program = ts.createProgram(pairs.flat(), { noLib: true, types: [] })
  const checker = program.getTypeChecker()
  const comments = new Map<ts.Node, string>()
  for (const [root, direct] of pairs.map((pair) => pair.map((at) => exportsOfFile(program, at))))
    for (const [name, symbol] of direct ?? []) {
      const original = root?.get(name)
      if (!original || original === symbol) continue
      const comment = directCommentOf(commentOf(checker, symbol), commentOf(checker, original))
      const own = (symbol.declarations ?? []).filter(
        (node) => ts.isVariableDeclaration(node) || ts.isTypeAliasDeclaration(node),
      )
      for (const node of own.flatMap(placesOf)) comments.set(node, asText(comment))
    }
  // From the end of each file, so that the places before it stay where they are.
  for (const [node, comment] of [...comments].sort(([a], [b]) => b.pos - a.pos))
    editFile(
      node.getSourceFile().fileName,
      (text) => `${text.slice(0, node.pos)}\n${comment}${text.slice(node.getStart())}`,
    )
}

/** One set of declarations serves both formats: with two, each would have a brand of its own. */
const shareDeclarations = (): void => {
  for (const name of ENTRY_POINTS)
    writeFileSync(`dist/esm/${name}.d.ts`, `export * from '../cjs/${name}.js'\n`)
  for (const name of DIRECT_ENTRY_POINTS)
    writeFileSync(`dist/esm/${name}.d.ts`, `export * from '../../cjs/${name}.js'\n`)
  // But fast-check has a set for each format, so what mentions it must be declared in each.
  const testing = readFileSync('dist/cjs/testing.d.ts', 'utf8')
  writeFileSync('dist/esm/testing.d.ts', testing.replace(/(?<=['"])\.\/(?!testing\/)/g, '../cjs/'))
  cpSync('dist/cjs/testing', 'dist/esm/testing', { recursive: true })
  for (const name of readdirSync('dist/esm/testing'))
    editFile(`dist/esm/testing/${name}`, (text) => text.replace(/(?<=['"])\.\.\//g, '../../cjs/'))
}

export const buildDeclarations = async (): Promise<void> => {
  await emitDeclarations()
  describeDirect()
  shareDeclarations()
}
