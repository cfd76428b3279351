import { readFileSync } from 'node:fs'

/** The first example of a README, and the lines that its comments say it prints. */
export const firstExampleOf = (readme: string): { code: string; prints: string } => {
  const [, code = ''] = /^```[jt]s\n(.*?)^```/ms.exec(readFileSync(readme, 'utf8')) ?? []
  const lines = [...code.matchAll(/^console\.log\(.*\)\s+\/\/ (.*)/gm)].map(([, line]) => line)
  if (lines.length === 0) throw new Error(`the first example of ${readme} prints nothing`)
  return { code, prints: lines.join('\n') }
}
