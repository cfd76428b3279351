import js from '@eslint/js'
import globals from 'globals'
import ts from 'typescript-eslint'

const IO_TS = { regex: '^io-ts|/io-ts/', message: 'Only src/codecs/io-ts imports io-ts.' }
const FAST_CHECK = {
  regex: '^fast-check|/testing[/.]',
  message: 'Only src/testing imports fast-check.',
}
const FP_TS = { regex: '^fp-ts', allowTypeImports: true, message: 'Only types come from fp-ts.' }
const above = (...layers) => ({
  regex: `(^|/)(${layers.join('|')})/|/([A-Z]\\w+|index|codecs)\\.js$`,
  caseSensitive: true,
  message: 'Imports run one way: data, ops, codecs, testing.',
})

const restrict = (files, ...patterns) => ({
  files,
  rules: {
    '@typescript-eslint/no-restricted-imports': ['error', { patterns: [FP_TS, ...patterns] }],
  },
})

export default ts.config(
  { ignores: ['dist', 'coverage', 'reports', '.stryker-tmp', 'docs/api'] },
  js.configs.recommended,
  ts.configs.strict,
  {
    rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: ['error', 'smart'] },
  },
  { ignores: ['src/**'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['formatToParts', 'formatRangeToParts'].map((property) => ({
          property,
          message: 'It can abort the process: use partsAt.',
        })),
      ],
    },
  },
  restrict(['src/*.ts'], IO_TS, FAST_CHECK),
  restrict(['src/data/**'], IO_TS, FAST_CHECK, above('ops', 'codecs')),
  restrict(['src/ops/**'], IO_TS, FAST_CHECK, above('codecs')),
  restrict(['src/codecs/**'], IO_TS, FAST_CHECK, above('testing')),
  restrict(['src/codecs/io-ts/**', 'src/codecs.ts'], FAST_CHECK),
  restrict(['src/testing/**', 'src/testing.ts'], IO_TS),
)
