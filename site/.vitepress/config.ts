import { resolve } from 'node:path'
import { defineConfig } from 'vitepress'
import { anchorOf } from '../../scripts/links.js'
import { CONTENT, gatherContent, pagesListedIn } from './content.js'
import { MINI_SEARCH, searchable } from './search.js'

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
        _render: (source, env, md) => {
          const html = md.render(searchable(source, env.relativePath), env)
          return env.frontmatter?.search === false ? '' : html
        },
        miniSearch: MINI_SEARCH,
      },
    },
  },
  vite: {
    resolve: {
      // The built library would otherwise take the root's copy.
      dedupe: ['fast-check'],
      alias: [
        { find: /^civil-ts(\/direct)?$/, replacement: `${BUILT}$1/index.js` },
        { find: /^civil-ts\/([\w/]+)$/, replacement: `${BUILT}/$1.js` },
      ],
    },
    worker: { format: 'es' },
    // The library has bigint literals.
    build: { target: 'es2022', chunkSizeWarningLimit: 1000 },
  },
})
