// Runs TypeScript against the built library.
import { parse, type Program } from 'acorn'
import * as civil from 'civil-ts'
import * as C from 'civil-ts/codecs'
import * as testing from 'civil-ts/testing'
import * as fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import * as functions from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import * as t from 'io-ts'
import { transform } from 'sucrase'

const MODULES = new Map<string, object>([
  ['civil-ts', civil],
  ...Object.entries(civil).flatMap(([name, members]): [string, object][] =>
    typeof members === 'object' ? [[`civil-ts/${name}`, members]] : [],
  ),
  ['civil-ts/codecs', C],
  ['civil-ts/testing', testing],
  ['fast-check', fc],
  ['fp-ts/Either', E],
  ['fp-ts/function', functions],
  ['fp-ts/Option', O],
  ['io-ts', t],
])

/** The names that the manual's examples use with no import. */
const PRELUDE = { ...civil, ...testing, C, fc, E, O, t, pipe: functions.pipe }

/** Fetched when they are first imported. Of Effect, it has what the manual uses: the whole is too large. */
const LAZY_MODULES = new Map<string, () => Promise<object>>([
  ['fp-ts/Ord', () => import('fp-ts/lib/Ord.js')],
  ['fp-ts/ReaderTaskEither', () => import('fp-ts/lib/ReaderTaskEither.js')],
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

const load = async (name: string): Promise<readonly [string, object]> => {
  const key = name.replace(/^fp-ts\/lib\/(\w+)\.js$/, 'fp-ts/$1')
  const found = MODULES.get(key) ?? (await LAZY_MODULES.get(key)?.())
  if (!found) throw new Error(`the playground has no module "${name}"`)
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
