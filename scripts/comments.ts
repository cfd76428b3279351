// Doc comments as data, for the reference and for the declarations of `civil-ts/direct`.
import ts from 'typescript'

export interface Comment {
  readonly summary: string
  readonly examples: readonly string[]
  /** The heading that it stands under in the reference. */
  readonly category: string | undefined
  /** Each `_tag` of error that it can give or throw, and when. */
  readonly errors: readonly (readonly [tag: string, when: string])[]
}

export const commentOf = (checker: ts.TypeChecker, symbol: ts.Symbol): Comment => {
  const tagged = (...names: string[]): string[] =>
    symbol
      .getJsDocTags()
      .filter((tag) => names.includes(tag.name))
      .map((tag) => ts.displayPartsToString(tag.text))
  return {
    summary: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
    examples: tagged('example'),
    category: tagged('category')[0],
    errors: tagged('error', 'throws').map((text) => {
      const [tag = '', ...words] = text.split(/\s+/)
      return [tag, words.join(' ')] as const
    }),
  }
}

/** A comment in `direct` says only what differs. A `@throws` with no text has that of the root's `@error`. */
export const directCommentOf = (own: Comment, root: Comment): Comment => ({
  summary: own.summary || root.summary,
  examples: own.examples,
  category: root.category,
  errors: own.errors.map(([tag, when]) => [tag, when || (new Map(root.errors).get(tag) ?? '')]),
})

export const targetIn = (checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol

export const exportsOfFile = (program: ts.Program, file: string): Map<string, ts.Symbol> => {
  const checker = program.getTypeChecker()
  const module = checker.getSymbolAtLocation(program.getSourceFile(file) as ts.Node) as ts.Symbol
  return new Map(
    checker.getExportsOfModule(module).map((each) => [each.name, targetIn(checker, each)]),
  )
}
