import { readFileSync } from 'node:fs'

/** The block of the manual that exports a name. */
export const recipeNamed = (name: string): string => {
  const text = ['recipes', 'working-days']
    .map((page) => readFileSync(`docs/${page}.md`, 'utf8'))
    .join('\n')
  const blocks = Array.from(text.matchAll(/^```ts\n(.*?)^```/gms), ([, code = '']) => code)
  const found = blocks.find((code) => code.includes(`export const ${name} `))
  if (!found) throw new Error(`no recipe exports ${name}`)
  return found
}
