// Links the names of functions in the manual to the reference.
import { readdirSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { anchorOf } from '../../scripts/links.js'

/** Each entry of the reference, by its heading, with its address. */
export const entriesIn = (folder: string): [name: string, link: string][] =>
  readdirSync(folder).flatMap((file) => {
    const seen = new Map<string, number>()
    const headings = [...readFileSync(`${folder}/${file}`, 'utf8').matchAll(/^(#+) (.*)/gm)]
    return headings.flatMap(([, level, name = '']): [string, string][] => {
      // Two names may differ only in letter case.
      const count = seen.get(anchorOf(name)) ?? 0
      seen.set(anchorOf(name), count + 1)
      return level === '###'
        ? [[name, `/docs/api/${file}#${anchorOf(name)}${count ? `-${count}` : ''}`]]
        : []
    })
  })

/** Whose function a bare name is, on each page. */
const OWNERS: Readonly<Record<string, string>> = {
  'business-hours.md': 'BusinessHours',
  'intervals.md': 'Interval',
  'recurrence.md': 'Recurrence',
  'testing.md': 'oracle',
  'working-days.md': 'BusinessDays',
  'zones.md': 'DateTime',
}

export const linking = (folder: string) => {
  const links = new Map(entriesIn(folder).filter(([, link]) => !link.includes('/types.md')))
  const names = [...links.keys()]
  const linkFor = (name: string, page: string): string | undefined => {
    // The first column of that page has the names of other libraries.
    if (name.includes('.') || page === 'migration.md') return links.get(name.replace(/^C\./, ''))
    // A single word may be an option or a field.
    if (!/^[A-Za-z]*[a-z][A-Z]/.test(name))
      return page === 'testing.md' ? undefined : links.get(`${OWNERS[page]}.${name}`)
    const owners = [OWNERS[page], 'LocalDate', 'DateTime'].map((owner) => `${owner}.${name}`)
    return links.get(
      [name, ...owners].find((each) => links.has(each)) ??
        names.find((each) => each.endsWith(`.${name}`)) ??
        '',
    )
  }
  return (path: string, text: string): string =>
    text.replace(
      /^```[^]*?^```|^#.*|\[[^\]\n]*\]\(.*?\)|`([\w.]+)(?:\([^`]*)?`|`[^`\n]*`/gm,
      (whole, name?: string) => {
        const link = name && linkFor(name, basename(path))
        return link ? `[${whole}](${link})` : whole
      },
    )
}
