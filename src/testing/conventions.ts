// Where sound programs differ, an option says which way the code under test goes.
import type { Bag } from '../data/keys.js'
import type { Answer } from './verdict.js'

/** The values of each option, the default first. `'either'` stands for all the others. */
type Conventions = Readonly<Record<string, readonly (string | number | boolean)[]>>

export type Chosen<C extends Conventions> = {
  readonly [K in keyof C]: Exclude<C[K][number], 'either'>
}

const plain = <A>(values: readonly A[]): A[] => values.filter((value) => value !== 'either')

const everyChoice = (conventions: Conventions, options: Bag): Bag[] =>
  Object.entries(conventions).reduce<Bag[]>(
    (choices, [key, values]) => {
      const given = options[key] === 'either' ? plain(values) : [options[key] ?? values[0]]
      return choices.flatMap((choice) => given.map((value) => ({ ...choice, [key]: value })))
    },
    [{}],
  )

/** The answer under the caller's options. It names another value of an option that would accept what was given. */
export const byConvention = <C extends Conventions>(
  conventions: C,
  options: object | undefined,
  under: (chosen: Chosen<C>) => Answer,
): Answer => {
  const answersWith = (change: Bag): Answer[] =>
    everyChoice(conventions, { ...options, ...change }).map((choice) => under(choice as Chosen<C>))
  const answers = answersWith({})
  const optionFor = (given: unknown): string | undefined => {
    for (const [key, values] of Object.entries(conventions))
      for (const value of plain(values))
        if (answersWith({ [key]: value }).some(({ accepts }) => accepts(given)))
          return `{ ${key}: ${typeof value === 'string' ? `'${value}'` : value} }`
    return undefined
  }
  return {
    ...answers[0],
    shown: [...new Set(answers.map(({ shown }) => shown))].join(' or '),
    accepts: (given) => answers.some(({ accepts }) => accepts(given)),
    optionFor,
  }
}
