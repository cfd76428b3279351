import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const src = fileURLToPath(new URL('src', import.meta.url))

export default defineConfig({
  // Tests import the package by name, as users do, and get its source.
  resolve: {
    alias: [
      { find: /^civil-ts(\/direct)?$/, replacement: `${src}$1/index.ts` },
      { find: /^civil-ts\/([\w/]+)$/, replacement: `${src}/$1.ts` },
    ],
  },
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    testTimeout: 300_000,
    // The library keeps no state but caches, so files can share what a worker has loaded.
    isolate: false,
    maxWorkers: '100%',
    chaiConfig: { truncateThreshold: 300 },
    coverage: {
      include: ['src/**'],
      reporter: ['text-summary', 'html', 'json'],
      thresholds: { branches: 95 },
    },
  },
})
