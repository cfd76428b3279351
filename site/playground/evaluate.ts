// Runs TypeScript against the built library.
import { parse } from 'acorn'
import * as civil from 'civil-ts'
import * as C from 'civil-ts/codecs'
import * as testing from 'civil-ts/testing'
import * as fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import * as functions from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import * as Ord from 'fp-ts/lib/Ord.js'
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
  ['fp-ts/Ord', Ord],
  ['io-ts', t],
])

/** The names that the manual's examples use with no import. */
const PRELUDE = { ...civil, ...testing, C, fc, E, O, t, pipe: functions.pipe }

const load = (name: string): object => {
  const found = MODULES.get(name.replace(/^fp-ts\/lib\/(\w+)\.js$/, 'fp-ts/$1'))
  if (!found) throw new Error(`the playground has no module "${name}"`)
  return { ...found, __esModule: true }
}

/** Passes each expression that stands alone at the top to `$show`. */
const showing = (code: string): string =>
  parse(code, { ecmaVersion: 'latest', sourceType: 'module' }).body.reduceRight((text, node) => {
    if (node.type !== 'ExpressionStatement' || node.expression.type === 'AssignmentExpression')
      return text
    const expression = text.slice(node.start, node.end).replace(/;$/, '')
    return `${text.slice(0, node.start)}$show((${expression}));${text.slice(node.end)}`
  }, code)

export const evaluate = async (source: string, $show: (value: unknown) => void): Promise<void> => {
  const plain = transform(source, { transforms: ['typescript'], disableESTransforms: true }).code
  const { code } = transform(showing(plain), { transforms: ['imports'], disableESTransforms: true })
  const scope = { ...PRELUDE, require: load, exports: {}, $show }
  // eslint-disable-next-line no-new-func -- to run the reader's code is the purpose of this file
  const start = new Function(...Object.keys(scope), `return (async () => {${code}\n})()`)
  await start(...Object.values(scope))
}
