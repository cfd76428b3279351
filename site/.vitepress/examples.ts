// The examples of a page, each as a program that runs by itself in the playground.
import ts from 'typescript'
import { blocksIn, withPackage } from '../../scripts/blocks.js'

export interface Example {
  /** Where its block ends in the page. */
  readonly end: number
  readonly code: string
}

/** What only a server or a command can load, and what is too large for the playground. */
const NEEDS_NODE =
  /from '(node:|pg'|postgres'|drizzle-orm|fastify|hono|@electric-sql|date-fns|date-holidays|@reduxjs|pinia|pino|io-ts-types)/

const showsResult = (code: string): boolean => /^(\/\/ =>|console\.log)/m.test(code)

/** The statements of `earlier` that `code` needs, directly or not, in their order. */
const neededBy = (code: string, earlier: string): string[] => {
  const file = ts.createSourceFile('page.ts', earlier + code, ts.ScriptTarget.Latest, true)
  const options = { noLib: true, noResolve: true, types: [] }
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => file }
  const checker = ts.createProgram([file.fileName], options, host).getTypeChecker()
  const needed = new Set(file.statements.filter((node) => node.getStart() >= earlier.length))
  const visit = (node: ts.Node): void => {
    const symbol = ts.isShorthandPropertyAssignment(node)
      ? checker.getShorthandAssignmentValueSymbol(node)
      : ts.isIdentifier(node) && checker.getSymbolAtLocation(node)
    for (const { pos, end } of (symbol && symbol.declarations) || [])
      needed.add(file.statements.find((each) => each.pos <= pos && end <= each.end) as ts.Statement)
    ts.forEachChild(node, visit)
  }
  for (const statement of needed) visit(statement)
  return file.statements
    .filter((node) => needed.has(node) && node.end <= earlier.length)
    .map((node) => node.getText())
}

/** On a page of the reference, `areAlone` says that no example needs an earlier one. */
export const examplesIn = (page: string, areAlone: boolean): Example[] => {
  const blocks = blocksIn(page).map(({ end, code, packages: [name] }) => ({
    end,
    code: name ? withPackage(code, name) : code,
    isAlone: areAlone || name !== undefined,
  }))
  return blocks.flatMap((block, at) => {
    // A block that only defines things opens together with the next, which shows them at work.
    const next = blocks[at + 1]
    const isDefinition = !block.isAlone && !showsResult(block.code) && next && !next.isAlone
    const own = isDefinition ? `${block.code}\n${next.code}` : block.code
    if (!showsResult(own)) return []
    const earlier = blocks.slice(0, at).flatMap(({ code, isAlone }) => (isAlone ? [] : code))
    const parts = block.isAlone ? [] : neededBy(own, earlier.join(''))
    const code = [...parts, own.trimEnd()].join('\n\n')
    return NEEDS_NODE.test(code) ? [] : { end: block.end, code }
  })
}
