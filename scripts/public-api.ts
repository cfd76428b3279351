// The public exports as the compiler sees them, for the reference, the listing and the fuzzer.
import ts from 'typescript'
import { commentOf, directCommentOf, targetIn, type Comment } from './comments.js'
import { DIRECT_ENTRY_POINTS, ENTRY_POINTS } from './entry-points.js'

export interface Export extends Comment {
  /** Such as `LocalDate`, `codecs` or `testing.oracle`. */
  readonly module: string
  readonly name: string
  readonly symbol: ts.Symbol
  readonly type: ts.Type
  /** A value's type, or a type's declaration. */
  readonly text: string
  readonly isValue: boolean
}

const { options } = ts.parseJsonConfigFileContent(
  ts.readConfigFile('tsconfig.json', ts.sys.readFile).config,
  ts.sys,
  '.',
)
const program = ts.createProgram(
  [...ENTRY_POINTS, ...DIRECT_ENTRY_POINTS].map((name) => `src/${name}.ts`),
  options,
)
export const checker = program.getTypeChecker()

const printer = ts.createPrinter({ removeComments: true })
export const isTypeDeclaration = (node: ts.Node) =>
  ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)
const print = (node: ts.Node): string =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^export /, '')
    .replace(/\s+/g, ' ')

export const TYPE_FORMAT =
  ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope

export const targetOf = (symbol: ts.Symbol): ts.Symbol => targetIn(checker, symbol)

const exportsOf = (module: string, owner: ts.Symbol): Export[] =>
  checker.getExportsOfModule(owner).flatMap((alias) => {
    const symbol = targetOf(alias)
    if (symbol.flags & ts.SymbolFlags.ValueModule)
      return module.endsWith('index') ? [] : exportsOf(`${module}.${alias.name}`, symbol)
    const isValue = symbol.valueDeclaration !== undefined
    const type = isValue ? checker.getTypeOfSymbol(symbol) : checker.getDeclaredTypeOfSymbol(symbol)
    return {
      module,
      name: alias.name,
      symbol,
      type,
      isValue,
      text: isValue
        ? checker.typeToString(type, undefined, TYPE_FORMAT)
        : print(symbol.declarations?.[0] as ts.Node),
      ...commentOf(checker, symbol),
    }
  })

const exportsOfAll = (entries: readonly string[]): Export[] =>
  entries
    .flatMap((name) =>
      exportsOf(
        name,
        checker.getSymbolAtLocation(
          program.getSourceFile(`src/${name}.ts`) as ts.Node,
        ) as ts.Symbol,
      ),
    )
    .sort((a, b) => (`${a.module} ${a.name}` < `${b.module} ${b.name}` ? -1 : 1))

/** Of every entry point but those of `direct`. */
export const EXPORTS: readonly Export[] = exportsOfAll(ENTRY_POINTS)

/** The export that one of `direct` stands in for. */
export const rootOf = ({ module, name }: Export): Export | undefined =>
  EXPORTS.find((each) => `direct/${each.module}` === module && each.name === name)

/** Its modules have names such as `direct/LocalDate`. */
export const DIRECT_EXPORTS: readonly Export[] = exportsOfAll(DIRECT_ENTRY_POINTS).map((each) => {
  const root = rootOf(each)
  return root && root.symbol !== each.symbol ? { ...each, ...directCommentOf(each, root) } : each
})

/** The exports of `direct` that are not the root's own. */
export const OVERRIDES: readonly Export[] = DIRECT_EXPORTS.filter(
  (each) => rootOf(each)?.symbol !== each.symbol,
)

/** What the last call of a curried function gives. */
export const finalType = (type: ts.Type): ts.Type => {
  const [signature] = type.getCallSignatures()
  return signature ? finalType(signature.getReturnType()) : type
}

/** The functions that give a `Result`. Those of `Result` itself only hand on the errors of others. */
export const FALLIBLE: readonly Export[] = EXPORTS.filter(
  ({ module, isValue, type }) =>
    isValue &&
    !['index', 'Result'].includes(module) &&
    /^(Result|Either)</.test(checker.typeToString(finalType(type))),
)

const declared = program
  .getSourceFiles()
  .filter(({ fileName }) => !fileName.includes('node_modules'))
  .flatMap((file) => file.statements.filter(isTypeDeclaration))

const mentionedIn = (text: string) =>
  declared.filter(({ name }) => new RegExp(`(?<![.\\w"'])${name.text}\\b(?!["'])`).test(text))

/** The types in a module's signatures, and those that a user reaches through their members. */
export const typesUsedBy = (
  module: string,
): (ts.InterfaceDeclaration | ts.TypeAliasDeclaration)[] => {
  const isExported = (node: ts.Declaration) =>
    ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export
  const own = [...EXPORTS, ...DIRECT_EXPORTS].filter(
    (each) => each.isValue && each.module.split('.')[0] === module,
  )
  const found = new Set(own.flatMap(({ text }) => mentionedIn(text)))
  for (const node of found) {
    const body = ts.isInterfaceDeclaration(node) ? node.members.map(print).join() : print(node)
    for (const next of mentionedIn(body).filter(isExported)) found.add(next)
  }
  return [...found]
}

/** The declarations of the named types that the exports mention, and that those mention in turn. */
export const supportingTypes = (): string[] => {
  const texts = new Set([...EXPORTS, ...OVERRIDES].map(({ text }) => text))
  const found = new Set<string>()
  for (const text of texts)
    for (const node of mentionedIn(text)) {
      texts.add(print(node))
      found.add(print(node))
    }
  return [...found].sort()
}
