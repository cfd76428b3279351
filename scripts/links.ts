import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** A heading's anchor, as GitHub makes it. */
export const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-')

const proseOf = (page: string): string => readFileSync(page, 'utf8').replace(/^```.*?^```/gms, '')

/** The links of a Markdown file that lead to no file, or to no heading in it. */
export const deadLinksIn = (page: string): string[] =>
  [
    ...proseOf(page)
      .replace(/`[^`\n]*`/g, '')
      .matchAll(/\]\(([^)#:]*)(?:#([^)]*))?\)/g),
  ].flatMap(([link, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page
    const anchors = (): string[] =>
      [...proseOf(target).matchAll(/^#+ (.*)/gm)].map(([, heading = '']) => anchorOf(heading))
    return existsSync(target) && (anchor === undefined || anchors().includes(anchor))
      ? []
      : `${page}: ${link}`
  })
