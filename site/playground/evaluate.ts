// Runs TypeScript against the built library.
import { parse, type Program } from 'acorn'
import * as civil from 'civil-ts'
import * as C from 'civil-ts/codecs'
import * as direct from 'civil-ts/direct'
import * as testing from 'civil-ts/testing'
import * as fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import * as functions from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import * as RA from 'fp-ts/lib/ReadonlyArray.js'
import * as t from 'io-ts'
import { transform } from 'sucrase'

const withSubpaths = (entry: string, root: object): [string, object][] => [
  [entry, root],
  ...Object.entries(root).flatMap(([name, members]): [string, object][] =>
    typeof members === 'object' ? [[`${entry}/${name}`, members as object]] : [],
  ),
]

const MODULES = new Map<string, object>([
  ...withSubpaths('civil-ts', civil),
  ...withSubpaths('civil-ts/direct', direct),
  ['civil-ts/codecs', C],
  ['civil-ts/testing', testing],
  ['fast-check', fc],
  ['fp-ts/Either', E],
  ['fp-ts/function', functions],
  ['fp-ts/Option', O],
  ['fp-ts/ReadonlyArray', RA],
  ['io-ts', t],
])

/** The names that the manual's examples use with no import. */
const PRELUDE = {
  ...civil,
  ...testing,
  C,
  fc,
  E,
  O,
  RA,
  t,
  pipe: functions.pipe,
  flow: functions.flow,
}

/** Fetched when they are first imported. Of Effect, it has what the manual uses: the whole is too large. */
const LAZY_MODULES = new Map<string, () => Promise<object>>([
  ['fp-ts/Apply', () => import('fp-ts/lib/Apply.js')],
  ['fp-ts/Array', () => import('fp-ts/lib/Array.js')],
  ['fp-ts/Eq', () => import('fp-ts/lib/Eq.js')],
  ['fp-ts/IO', () => import('fp-ts/lib/IO.js')],
  ['fp-ts/IOEither', () => import('fp-ts/lib/IOEither.js')],
  ['fp-ts/Monoid', () => import('fp-ts/lib/Monoid.js')],
  ['fp-ts/NonEmptyArray', () => import('fp-ts/lib/NonEmptyArray.js')],
  ['fp-ts/number', () => import('fp-ts/lib/number.js')],
  ['fp-ts/Ord', () => import('fp-ts/lib/Ord.js')],
  ['fp-ts/Predicate', () => import('fp-ts/lib/Predicate.js')],
  ['fp-ts/Reader', () => import('fp-ts/lib/Reader.js')],
  ['fp-ts/ReaderTaskEither', () => import('fp-ts/lib/ReaderTaskEither.js')],
  ['fp-ts/ReadonlyNonEmptyArray', () => import('fp-ts/lib/ReadonlyNonEmptyArray.js')],
  ['fp-ts/ReadonlyRecord', () => import('fp-ts/lib/ReadonlyRecord.js')],
  ['fp-ts/Record', () => import('fp-ts/lib/Record.js')],
  ['fp-ts/Semigroup', () => import('fp-ts/lib/Semigroup.js')],
  ['fp-ts/string', () => import('fp-ts/lib/string.js')],
  ['fp-ts/Task', () => import('fp-ts/lib/Task.js')],
  ['fp-ts/TaskEither', () => import('fp-ts/lib/TaskEither.js')],
  ['io-ts/Decoder', () => import('io-ts/lib/Decoder.js')],

  ['neverthrow', () => import('neverthrow')],
  ['valibot', () => import('valibot')],
  ['zod', () => import('zod')],
  [
    'effect',
    async () => {
      const { Effect, Schema, SchemaGetter, SchemaIssue } = await import('effect')
      return { Effect, Schema, SchemaGetter, SchemaIssue }
    },
  ],
  [
    'effect-3',
    async () => {
      const { Effect, ParseResult, Schema } = await import('effect-3')
      return { Effect, ParseResult, Schema }
    },
  ],
])

const AVAILABLE = [...MODULES.keys(), ...LAZY_MODULES.keys()]
  .filter((name) => !/^civil-ts.*\/[A-Z]/.test(name))
  .sort()
  .join(', ')

const load = async (name: string): Promise<readonly [string, object]> => {
  const key = name.replace(/^(fp-ts|io-ts)\/(?:lib|es6)\/(\w+)(?:\.js)?$/, '$1/$2')
  const found = MODULES.get(key) ?? (await LAZY_MODULES.get(key)?.())
  if (!found) throw new Error(`the playground has no module "${name}". It has: ${AVAILABLE}`)
  return [name, { ...found, __esModule: true }]
}

/** Passes each expression that stands alone at the top to `$show`, unless it assigns or logs. */
const showing = (code: string, { body }: Program): string =>
  body.reduceRight((text, node) => {
    if (node.type !== 'ExpressionStatement' || node.expression.type === 'AssignmentExpression')
      return text
    const expression = text.slice(node.start, node.end).replace(/;$/, '')
    return /^console\.\w+\(/.test(expression)
      ? text
      : `${text.slice(0, node.start)}$show((${expression}));${text.slice(node.end)}`
  }, code)

export const evaluate = async (
  source: string,
  $show: (value: unknown) => void,
  onStart?: () => void,
): Promise<void> => {
  const plain = transform(source, { transforms: ['typescript'], disableESTransforms: true }).code
  const program = parse(plain, { ecmaVersion: 'latest', sourceType: 'module' })
  const modules = new Map(
    await Promise.all(
      program.body.flatMap((node) =>
        node.type === 'ImportDeclaration' ? load(String(node.source.value)) : [],
      ),
    ),
  )
  const { code } = transform(showing(plain, program), {
    transforms: ['imports'],
    disableESTransforms: true,
  })
  const scope = { ...PRELUDE, require: (name: string) => modules.get(name), exports: {}, $show }
  // eslint-disable-next-line no-new-func -- to run the reader's code is the purpose of this file
  const start = new Function(...Object.keys(scope), `return (async () => {${code}\n})()`)
  onStart?.()
  await start(...Object.values(scope))
}
