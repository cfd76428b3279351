// The quick tests, against the built package as Node loads it: once by `import`, and once by `require`.
import { resolve } from 'node:path'
import { defineConfig } from 'vitest/config'
import source from './vitest.config.js'

const project = (name: string, folder: string) => ({
  resolve: {
    alias: [
      { find: /^civil-ts(\/direct)?$/, replacement: `${resolve(folder)}$1/index.js` },
      { find: /^civil-ts\/([\w/]+)$/, replacement: resolve(folder, '$1.js') },
    ],
  },
  test: {
    ...source.test,
    name,
    // `vi.resetModules` cannot reload what Node has loaded, and some tests need empty caches.
    isolate: true,
    exclude: ['test/exhaustive/**'],
    server: { deps: { external: [/\/dist\//] } },
  },
})

export default defineConfig({
  test: {
    projects: [project('import', 'dist/node'), project('require', 'dist/cjs')],
  },
})
