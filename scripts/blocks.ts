// The code blocks of a page of the manual.

export interface Block {
  readonly language: string
  readonly code: string
  /** Where it ends in the page. */
  readonly end: number
  /** After `<!-- run with a b -->`, it is a program of its own, which runs with each of those. */
  readonly packages: readonly string[]
}

export const blocksIn = (page: string): Block[] =>
  Array.from(
    page.matchAll(/(?:^<!-- run with (.*?) -->\s+)?^```([jt]s)\n(.*?)^```/gms),
    ({ 0: whole, 1: packages, 2: language = '', 3: code = '', index }) => ({
      language,
      code,
      end: index + whole.length,
      packages: packages?.split(' ') ?? [],
    }),
  )

/** The code with a package such as `effect-3` standing in for `effect`. */
export const withPackage = (code: string, name: string): string =>
  code.replaceAll(`from '${name.replace(/-\d+$/, '')}'`, `from '${name}'`)
