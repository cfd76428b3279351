import ts from 'typescript'

/**
 * Turns each top-level arrow function into a `function`. V8 parses the first in full as a module
 * loads, and puts off the second until it is called. Every line keeps its number.
 */
export const withLazyFunctions = (code: string): string => {
  const file = ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest, true)
  const arrows = file.statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations.map((each) => each.initializer))
    .filter((value) => value !== undefined && ts.isArrowFunction(value))
    .filter(({ modifiers }) => !modifiers)
  let [done, upTo] = ['', 0]
  for (const arrow of arrows) {
    const head = code.slice(arrow.getStart(), arrow.equalsGreaterThanToken.getStart()).trim()
    const rest = code.slice(arrow.equalsGreaterThanToken.end, arrow.end)
    const body = ts.isBlock(arrow.body) ? rest : ` { return (${rest}) }`
    done += `${code.slice(upTo, arrow.getStart())}function ${head.startsWith('(') ? head : `(${head})`}${body}`
    upTo = arrow.end
  }
  return done + code.slice(upTo)
}
