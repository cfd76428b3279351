import js from '@eslint/js'
import globals from 'globals'
import ts from 'typescript-eslint'

const banned = (regex, message) => ({ regex, message, caseSensitive: true })

const FP_TS = { regex: '^fp-ts', allowTypeImports: true, message: 'Only types come from fp-ts.' }
const IO_TS = banned('^io-ts|/codecs[/.]', 'Only src/codecs imports io-ts.')
const FAST_CHECK = banned('^fast-check|/testing[/.]', 'Only src/testing imports fast-check.')

const ORDER =
  'Imports run one way: data, ops, text, the namespaces, then direct, codecs and testing.'
const NAMESPACES = banned('/([A-Z]\\w+|index)\\.js$', ORDER)
const layers = (...names) => banned(`/(${names.join('|')})/`, ORDER)
const PUBLIC_FILES = banned(
  '^\\.\\./[\\w-]+\\.js$|/(ops|text)/[\\w-]+\\.js$',
  'A subfolder is machinery, which never imports a public file.',
)

const restrict = (files, ...patterns) => ({
  files,
  rules: {
    '@typescript-eslint/no-restricted-imports': ['error', { patterns: [FP_TS, ...patterns] }],
  },
})
const DIRECT = layers('direct')
const BELOW_NAMESPACES = [IO_TS, FAST_CHECK, NAMESPACES, DIRECT]

export default ts.config(
  {
    ignores: [
      'dist',
      'coverage',
      '**/.cache',
      'reports',
      '.stryker-tmp',
      'docs/api',
      'site/.content',
      'site/.vitepress/{dist,cache}',
    ],
  },
  js.configs.recommended,
  ts.configs.strict,
  {
    rules: {
      'no-eval': 'error',
      'no-new-func': 'error',
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-import-type-side-effects': 'error',
    },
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
  {
    files: ['src/*.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'ExportAllDeclaration[source.value!=/^\\.\\W(ops|text|codecs)\\W[\\w-]+\\.js$/]',
          message: 'Only a public file is exported whole.',
        },
      ],
    },
  },
  restrict(['src/*.ts'], IO_TS, FAST_CHECK, DIRECT),
  restrict(['src/direct/**'], IO_TS, FAST_CHECK),
  restrict(['src/data/**'], ...BELOW_NAMESPACES, layers('ops', 'text')),
  restrict(['src/ops/*.ts'], ...BELOW_NAMESPACES, layers('text')),
  restrict(['src/ops/*/*.ts'], ...BELOW_NAMESPACES, layers('text'), PUBLIC_FILES),
  restrict(['src/text/*.ts'], ...BELOW_NAMESPACES),
  restrict(['src/text/*/*.ts'], ...BELOW_NAMESPACES, PUBLIC_FILES),
  restrict(['src/codecs/**', 'src/codecs.ts'], FAST_CHECK),
  restrict(['src/testing/**', 'src/testing.ts'], IO_TS),
)
