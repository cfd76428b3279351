// The public exports as the compiler sees them, for the reference, the listing and the fuzzer.
import ts from 'typescript'
import { ENTRY_POINTS } from './entry-points.js'

export interface Export {
  /** Such as `LocalDate`, `codecs` or `testing.oracle`. */
  readonly module: string
  readonly name: string
  readonly type: ts.Type
  /** A value's type, or a type's declaration. */
  readonly text: string
  readonly isValue: boolean
  readonly summary: string
  readonly examples: readonly string[]
  /** A type's declaration as it is written, with the comments on its members. */
  readonly source: string
}

const faces = ENTRY_POINTS.map((name) => `${name}.ts`)
const { options } = ts.parseJsonConfigFileContent(
  ts.readConfigFile('tsconfig.json', ts.sys.readFile).config,
  ts.sys,
  '.',
)
const program = ts.createProgram(
  faces.map((name) => `src/${name}`),
  options,
)
export const checker = program.getTypeChecker()

const printer = ts.createPrinter({ removeComments: true })
const isTypeDeclaration = (node: ts.Node) =>
  ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)
const print = (node: ts.Node): string =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^export /, '')
    .replace(/\s+/g, ' ')

const exportsOf = (module: string, owner: ts.Symbol): Export[] =>
  checker.getExportsOfModule(owner).flatMap((alias) => {
    const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias
    if (symbol.flags & ts.SymbolFlags.ValueModule)
      return module === 'index' ? [] : exportsOf(`${module}.${alias.name}`, symbol)
    const isValue = symbol.valueDeclaration !== undefined
    const type = isValue ? checker.getTypeOfSymbol(symbol) : checker.getDeclaredTypeOfSymbol(symbol)
    const flags =
      ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope
    return {
      module,
      name: alias.name,
      type,
      isValue,
      text: isValue
        ? checker.typeToString(type, undefined, flags)
        : print(symbol.declarations?.[0] as ts.Node),
      source: isValue ? '' : (symbol.declarations?.[0]?.getText() ?? '').replace(/^export /, ''),
      summary: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
      examples: symbol
        .getJsDocTags()
        .filter((tag) => tag.name === 'example')
        .map((tag) => ts.displayPartsToString(tag.text)),
    }
  })

export const EXPORTS: readonly Export[] = faces
  .flatMap((name) =>
    exportsOf(
      name.replace('.ts', ''),
      checker.getSymbolAtLocation(program.getSourceFile(`src/${name}`) as ts.Node) as ts.Symbol,
    ),
  )
  .sort((a, b) => (`${a.module} ${a.name}` < `${b.module} ${b.name}` ? -1 : 1))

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
  const own = EXPORTS.filter((each) => each.isValue && each.module.split('.')[0] === module)
  const found = new Set(own.flatMap(({ text }) => mentionedIn(text)))
  for (const node of found) {
    const body = ts.isInterfaceDeclaration(node) ? node.members.map(print).join() : print(node)
    for (const next of mentionedIn(body).filter(isExported)) found.add(next)
  }
  return [...found]
}

/** The declarations of the named types that the exports mention, and that those mention in turn. */
export const supportingTypes = (): string[] => {
  const texts = new Set(EXPORTS.map(({ text }) => text))
  const found = new Set<string>()
  for (const text of texts)
    for (const node of mentionedIn(text)) {
      texts.add(print(node))
      found.add(print(node))
    }
  return [...found].sort()
}
