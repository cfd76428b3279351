import { evaluate } from './evaluate.js'
import { inspect } from './inspect.js'
import type { Line, Report } from './run.js'

/** A loop that logs would otherwise flood the page. */
const MAX_LINES = 200
const MAX_LENGTH = 10_000

const report = (message: Report): void => postMessage(message)

/** Errors are counted apart, so that one shows after any amount of output. */
const counts = { log: 0, error: 0 }

const print = (kind: Line['kind'], text: string): void => {
  if (++counts[kind] <= MAX_LINES)
    report({ kind, text: text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text })
  else if (counts[kind] === MAX_LINES + 1)
    report({ kind: 'error', text: `Only the first ${MAX_LINES} lines are shown.` })
}

const fail = (error: unknown): void => print('error', inspect(error))

/** The run is not done until these have shown their values. */
const pending: Promise<void>[] = []

const show = (
  values: readonly unknown[],
  textOf: (value: unknown) => string,
  kind: Line['kind'] = 'log',
): void => {
  if (!values.some((value) => value instanceof Promise))
    return print(kind, values.map(textOf).join(' '))
  const texts = values.map(async (value) =>
    value instanceof Promise ? `Promise ${inspect(await value)}` : textOf(value),
  )
  pending.push(Promise.all(texts).then((all) => print(kind, all.join(' ')), fail))
}

const logged = (value: unknown): string => (typeof value === 'string' ? value : inspect(value))
const log = (...values: unknown[]): void => show(values, logged)

const assert = (holds: unknown, ...values: unknown[]): void => {
  if (!holds) show([`Assertion failed${values.length > 0 ? ':' : ''}`, ...values], logged, 'error')
}

const table = (rows: unknown): void => {
  const entries = typeof rows === 'object' && rows ? Object.entries(rows) : []
  if (entries.length === 0) log(rows)
  for (const [key, row] of entries) log(`${key}:`, row)
}

Object.assign(console, {
  log,
  info: log,
  warn: log,
  error: log,
  debug: log,
  dir: log,
  table,
  assert,
})
addEventListener('unhandledrejection', ({ reason }) => fail(reason))
addEventListener('error', (event) => {
  event.preventDefault()
  fail(event.error)
})

addEventListener('message', ({ data }: MessageEvent<string>) => {
  void evaluate(
    data,
    (value) => show([value], (each) => inspect(each)),
    () => report({ kind: 'started' }),
  )
    .catch(fail)
    .then(() => Promise.all(pending))
    .finally(() => report({ kind: 'done' }))
})
