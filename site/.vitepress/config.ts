import { resolve } from 'node:path'
import { defineConfig } from 'vitepress'
import { anchorOf } from '../../scripts/links.js'
import { CONTENT, gatherContent, pagesListedIn } from './content.js'

gatherContent()

const BUILT = resolve('../dist/esm')

export default defineConfig({
  title: 'civil-ts',
  description: 'Dates and times for TypeScript',
  srcDir: CONTENT,
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  // The pages are written for GitHub, where braces are text and anchors are spelled its way.
  markdown: {
    attrs: { disable: true },
    anchor: { slugify: anchorOf },
    // The default themes' comments are too faint to read.
    theme: { light: 'github-light-high-contrast', dark: 'github-dark-default' },
  },
  themeConfig: {
    nav: [
      { text: 'Manual', link: '/docs/getting-started', activeMatch: '^/docs/(?!api/)' },
      { text: 'Reference', link: '/docs/api/README', activeMatch: '^/docs/api/' },
      { text: 'Playground', link: '/playground' },
    ],
    sidebar: {
      '/docs/api/': pagesListedIn('docs/api/README.md'),
      '/': pagesListedIn('README.md'),
    },
    outline: [2, 3],
    search: {
      provider: 'local',
      options: {
        // The buttons are not text to find.
        _render: (source, env, md) => {
          const html = md.render(source.replace(/^<p class="open-example">.*/gm, ''), env)
          return env.frontmatter?.search === false ? '' : html
        },
        miniSearch: { searchOptions: { combineWith: 'AND', fuzzy: 0.1 } },
      },
    },
  },
  vite: {
    resolve: {
      alias: [
        { find: /^civil-ts$/, replacement: `${BUILT}/index.js` },
        { find: /^civil-ts\/(\w+)$/, replacement: `${BUILT}/$1.js` },
      ],
    },
    worker: { format: 'es' },
    // The library has bigint literals.
    build: { target: 'es2022', chunkSizeWarningLimit: 1000 },
  },
})
