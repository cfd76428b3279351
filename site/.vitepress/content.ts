// The site's pages are copies of the repository's own Markdown, in the same layout, so that the
// links between them hold.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { firstExampleOf } from '../../scripts/readme.js'
import { hashOf } from '../playground/address.js'
import { examplesIn } from './examples.js'
import { linking } from './names.js'

export const CONTENT = '.content'

const read = (path: string): string => readFileSync(join('..', path), 'utf8')

const filesIn = (folder: string, ending: string): string[] =>
  readdirSync(join('..', folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`)

const write = (path: string, text: string): void => {
  const file = join(CONTENT, path)
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, text.replace(/(?<=\]\([\w./-]*(?:examples\/[\w-]+\.ts|LICENSE))\)/g, '.md)'))
}

/** A file that is no Markdown gets a page, since the manual links to it. */
const writeListing = (path: string, language: string): void =>
  write(
    `${path}.md`,
    `---\nsearch: false\n---\n# ${path}\n\n\`\`\`\`${language}\n${read(path)}\`\`\`\`\n`,
  )

const withButtons = (path: string): string => {
  const page = read(path)
  return examplesIn(page, path.startsWith('docs/api/')).reduceRight(
    (text, { end, code }) =>
      `${text.slice(0, end)}\n\n<p class="open-example"><a href="/playground.html${hashOf(code)}">Open in playground</a></p>\n${text.slice(end)}`,
    page,
  )
}

export const gatherContent = (): void => {
  rmSync(CONTENT, { recursive: true, force: true })
  const linked = linking('../docs/api')
  write('index.md', linked('README.md', withButtons('README.md')))
  write('CHANGELOG.md', read('CHANGELOG.md'))
  for (const page of filesIn('docs', '.md'))
    write(page, page.startsWith('docs/api/') ? withButtons(page) : linked(page, withButtons(page)))
  for (const example of filesIn('examples', '.ts')) writeListing(example, 'ts')
  writeListing('LICENSE', 'txt')
  const example = JSON.stringify(firstExampleOf('../README.md').code)
  // The empty outline stays: VitePress throws if a page removes it just after a scroll.
  write(
    'playground.md',
    `---\nnext: false\nexample: ${example}\n---\n${read('site/playground/page.md')}`,
  )
}

/** The pages that a table or a list leads to, in its order. */
export const pagesListedIn = (page: string): { text: string; link: string }[] =>
  [...read(page).matchAll(/^[|-] \[(.+?)\]\((.+?)\.md\)/gm)].map(([, text = '', path = '']) => ({
    text,
    link: `/${join(dirname(page), path)}`,
  }))
