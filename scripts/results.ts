import ts from 'typescript'

/** Rewrites each expression of an example that a `// => value` comment follows. */
export const withResults = (
  code: string,
  rewrite: (expression: string, shown: string) => string,
): string =>
  ts
    .createSourceFile('example.ts', code, ts.ScriptTarget.Latest)
    .statements.reduceRight((text, node) => {
      const { pos, end } = node
      const shown = /^\s*\/\/ => (.*(?:\n\/\/(?: {2,}| (?=[)\]}])).*)*)/
        .exec(code.slice(end))?.[1]
        ?.replaceAll('\n//', '')
      return shown && ts.isExpressionStatement(node)
        ? `${text.slice(0, pos)}\n;${rewrite(code.slice(pos, end), shown)};${text.slice(end)}`
        : text
    }, code)
