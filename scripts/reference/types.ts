// The types that the reference defines: the exported ones, and all that those are made of.
import ts from 'typescript'
import {
  checker,
  EXPORTS,
  isTypeDeclaration,
  OVERRIDES,
  targetOf,
  TYPE_FORMAT,
} from '../public-api.js'

export interface Definition {
  readonly name: string
  readonly summary: string
  readonly source: string
  readonly isExported: boolean
}

/** The types of other packages that signatures name. */
export const FOREIGN: Readonly<Record<string, readonly string[]>> = {
  'fp-ts': [
    'Bounded',
    'Either',
    'Eq',
    'IO',
    'IOEither',
    'Left',
    'Monoid',
    'Option',
    'Ord',
    'Ordering',
    'Right',
    'Show',
  ],
  'io-ts': ['Any', 'Errors', 'Type'],
  'fast-check': ['Arbitrary', 'IProperty'],
}

const isOwnType = (node: ts.Node): boolean =>
  (isTypeDeclaration(node) || ts.isClassDeclaration(node)) &&
  !node.getSourceFile().fileName.includes('node_modules')

const namedIn = (node: ts.Node): ts.Symbol[] => {
  const named = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined
  const symbol = named && targetOf(named)
  return symbol?.declarations?.some(isOwnType) ? [symbol] : node.getChildren().flatMap(namedIn)
}

const sourceOf = (symbol: ts.Symbol, node: ts.Node): string => {
  const text = node.getText().replace(/^export /, '')
  if (!text.includes('typeof ')) return text
  // It is derived from a list in the source, which the reader cannot see.
  const type = checker.getDeclaredTypeOfSymbol(symbol)
  return `type ${symbol.name} = ${checker.typeToString(type, undefined, TYPE_FORMAT | ts.TypeFormatFlags.InTypeAlias)}`
}

const definitions = (): Definition[] => {
  // The root gives a record's type a second name, which its namespace has too.
  const exported = [...EXPORTS, ...OVERRIDES].filter(
    ({ isValue, module }) => !isValue && !module.endsWith('index'),
  )
  const symbols = new Set(exported.map(({ symbol }) => symbol))
  const found: Definition[] = []
  for (const symbol of symbols) {
    const node = symbol.declarations?.find(isOwnType) as ts.Node
    for (const next of namedIn(node)) symbols.add(next)
    found.push({
      name: symbol.name,
      summary: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
      source: sourceOf(symbol, node),
      isExported: exported.some((each) => each.symbol === symbol),
    })
  }
  return found.sort((a, b) => (a.name < b.name ? -1 : 1))
}

export const DEFINITIONS: readonly Definition[] = definitions()
