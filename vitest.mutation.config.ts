import { defineConfig } from 'vitest/config'
import base from './vitest.config.js'

// Most mutants need every module loaded afresh, so these are few files that share one load.
export default defineConfig({
  ...base,
  test: {
    ...base.test,

    include: [
      'test/text/{formats,patterns}.test.ts',
      'test/data/errors.test.ts',
      'test/ops/{local,amounts}.test.ts',
      'test/properties/{arithmetic,temporal-agrees}.test.ts',
    ],
  },
})
