// The public exports as the compiler sees them, for the reference, the listing and the fuzzer.
import ts from 'typescript'
import { ENTRY_POINTS } from './entry-points.js'

export interface Export {
  /** Such as `LocalDate`, `codecs` or `testing.oracle`. */
  readonly module: string
  readonly name: string
  readonly symbol: ts.Symbol
  readonly type: ts.Type
  /** A value's type, or a type's declaration. */
  readonly text: string
  readonly isValue: boolean
  readonly summary: string
  readonly examples: readonly string[]
  /** The heading that it stands under in the reference. */
  readonly category: string | undefined
  /** Each `_tag` of error that it can give, and when. */
  readonly errors: readonly (readonly [tag: string, when: string])[]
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
export const isTypeDeclaration = (node: ts.Node) =>
  ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)
const print = (node: ts.Node): string =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^export /, '')
    .replace(/\s+/g, ' ')

const tagsOf = (symbol: ts.Symbol, name: string): string[] =>
  symbol
    .getJsDocTags()
    .filter((tag) => tag.name === name)
    .map((tag) => ts.displayPartsToString(tag.text))

export const TYPE_FORMAT =
  ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope

export const targetOf = (symbol: ts.Symbol): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol

const exportsOf = (module: string, owner: ts.Symbol): Export[] =>
  checker.getExportsOfModule(owner).flatMap((alias) => {
    const symbol = targetOf(alias)
    if (symbol.flags & ts.SymbolFlags.ValueModule)
      return module === 'index' ? [] : exportsOf(`${module}.${alias.name}`, symbol)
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
      summary: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
      examples: tagsOf(symbol, 'example'),
      category: tagsOf(symbol, 'category')[0],
      errors: tagsOf(symbol, 'error').map((text) => {
        const [tag = '', ...words] = text.split(/\s+/)
        return [tag, words.join(' ')] as const
      }),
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

/** What the last call of a curried function gives. */
const finalType = (type: ts.Type): ts.Type => {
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
