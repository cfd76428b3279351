import { resolve } from 'node:path'
import ts from 'typescript'

/** The compiler's complaints about some files that import the built package by name. */
export const complaintsAbout = (sources: Record<string, string>, folder = 'test', more = {}) => {
  const files = new Map(
    Object.entries(sources).map(([name, text]) => [
      resolve(folder, `${name.replace(/\W+/g, '-')}.virtual.ts`),
      text,
    ]),
  )
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.Node16,
    types: [],
    ...more,
  }
  const host = ts.createCompilerHost(options)
  const { readFile, fileExists } = host
  host.readFile = (name) => files.get(resolve(name)) ?? readFile(name)
  host.fileExists = (name) => files.has(resolve(name)) || fileExists(name)
  return ts
    .getPreEmitDiagnostics(ts.createProgram([...files.keys()], options, host))
    .map(({ file, start, messageText }) => {
      const line =
        file?.text.split('\n')[
          file.getLineAndCharacterOfPosition(start).line +
            Number(`${messageText}`.startsWith('Unused'))
        ]
      return `${file?.fileName.split('/').at(-1)}: ${line}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`
    })
}
