export type Operation = (first: unknown, second: unknown) => unknown

/** How many results are kept at once, whatever the size of the input. */
export const KEPT = 10_000

/**
 * Keeps its results, so that none can be optimised away. `output` is used again by each block and
 * each pass: a growing or a new array would mostly measure how V8 collects large arrays.
 */
export const each = (
  operation: Operation,
  first: unknown[],
  second: unknown[],
  output: unknown[],
): unknown[] => {
  for (let start = 0; start < first.length; start += output.length)
    for (let index = 0; index < output.length; index++)
      output[index] = operation(first[start + index], second[start + index])
  return output
}

type Curried = (first: unknown, second: unknown) => (value: unknown) => unknown

/** A `Right` is opened and dropped, as the floor's is. */
const opened = (result: unknown): unknown => (result as { right?: unknown }).right ?? result

/** `each`, for a function of the census that is called once. */
export const eachOpened = (
  operation: Operation,
  first: unknown[],
  second: unknown[],
  output: unknown[],
): unknown[] => {
  for (let index = 0; index < output.length; index++)
    output[index] = opened(operation(first[index], second[index]))
  return output
}

/** `eachOpened`, for one that is called twice. */
export const eachCurried = (
  operation: Curried,
  first: unknown[],
  second: unknown[],
  values: unknown[],
  output: unknown[],
): unknown[] => {
  for (let index = 0; index < output.length; index++)
    output[index] = opened(operation(first[index], second[index])(values[index]))
  return output
}
