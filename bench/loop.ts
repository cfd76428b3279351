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

type Callable = (...values: unknown[]) => unknown

/** `each`, for a function that is called once or twice. A `Right` is opened and dropped, as the floor's is. */
export const eachCall = (start: Callable, calls: unknown[][][], output: unknown[]): unknown[] => {
  for (let index = 0; index < output.length; index++) {
    const call = calls[index] as unknown[][]
    const first = start(...(call[0] as unknown[]))
    const result = call[1] ? (first as Callable)(...call[1]) : first
    output[index] = (result as { right?: unknown } | undefined)?.right ?? result
  }
  return output
}
