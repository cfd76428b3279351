import fc from 'fast-check'

/** The right answer to one case: how to show it, and how to know it in the code's own spelling. */
export interface Answer {
  readonly shown: string
  readonly accepts: (given: unknown) => boolean
  /** Whether the right answer is to refuse, which a throw does. */
  readonly refuses?: boolean
  /** Shows what the code gave, where the value alone would say little. */
  readonly showGiven?: (given: unknown) => string
  /** An option under which what the code gave would be right. */
  readonly optionFor?: (given: unknown) => string | undefined
}

export const show = (value: unknown): string =>
  fc.stringify(value).replace(/\s*[\r\n\u2028\u2029]\s*/g, ' ')

export const exactly = (value: number | boolean): Answer => ({
  shown: show(value),
  accepts: (given) => given === value,
})

const judge = <I extends readonly unknown[]>(
  code: (...input: I) => unknown,
  input: I,
  { shown, accepts, refuses, showGiven = show, optionFor }: Answer,
): string | undefined => {
  let given: unknown
  try {
    given = code(...input)
  } catch (error) {
    if (fc.PreconditionFailure.isFailure(error)) throw error
    return refuses
      ? undefined
      : `threw ${show(error instanceof Error ? `${error.name}: ${error.message}` : error)}, but the answer is ${shown}`
  }
  if (accepts(given)) return undefined
  const option = optionFor?.(given)
  return `gave ${showGiven(given)}, but the answer is ${shown}${option ? `. It is right under ${option}` : ''}`
}

/** A property that fails with one line, which fast-check also prints as the counterexample. */
export const holding = <I extends readonly unknown[]>(
  name: string,
  inputs: fc.Arbitrary<I>,
  answer: (...input: I) => Answer,
  code: (...input: I) => unknown,
): fc.IProperty<[I]> =>
  fc.property(inputs, (input) => {
    const fault = judge(code, input, answer(...input))
    if (fault === undefined) return
    const line = `${name}(${input.map(show).join(', ')}) ${fault}`
    Reflect.defineProperty(input, fc.toStringMethod, { value: () => line, configurable: true })
    throw new Error(line)
  })
