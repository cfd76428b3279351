// The exports of a build, from its declarations.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { ENTRY_POINTS } from '../entry-points.js'

export const OPTIONS: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.Node16,
  types: [],
}

export interface Declared {
  readonly module: string
  readonly name: string
  /** A value's type. */
  readonly type: ts.Type | undefined
  /** Whether it is a type with no parameter that must be given. */
  readonly isPlainType: boolean
}

interface Declarations {
  readonly checker: ts.TypeChecker
  readonly declared: readonly Declared[]
}

const readDeclarations = (folder: string): Declarations => {
  const fileOf = (entry: string): string => join(folder, `dist/cjs/${entry}.d.ts`)
  const entries = ENTRY_POINTS.filter((entry) => existsSync(fileOf(entry)))
  const program = ts.createProgram(entries.map(fileOf), OPTIONS)
  const checker = program.getTypeChecker()
  const exportsOf = (module: string, owner: ts.Symbol): Declared[] =>
    checker.getExportsOfModule(owner).flatMap((alias) => {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias
      if (symbol.flags & ts.SymbolFlags.ValueModule)
        return module === 'index' ? [] : exportsOf(`${module}.${alias.name}`, symbol)
      const { typeParameters = [] } = (symbol.declarations?.[0] ??
        {}) as Partial<ts.InterfaceDeclaration>
      const type = symbol.valueDeclaration && checker.getTypeOfSymbol(symbol)
      return {
        module,
        name: alias.name,
        type,
        isPlainType: !type && typeParameters.every((each) => each.default),
      }
    })
  const declared = entries.flatMap((entry) =>
    exportsOf(
      entry,
      checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry)) as ts.Node) as ts.Symbol,
    ),
  )
  return { checker, declared }
}

const known = new Map<string, Declarations>()

export const declarationsOf = (folder: string): Declarations => {
  if (!known.has(folder)) known.set(folder, readDeclarations(folder))
  return known.get(folder) as Declarations
}
