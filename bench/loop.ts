export type Operation = (first: unknown, second: unknown) => unknown

/**
 * Keeps every result, so that none can be optimised away and all can be checked. `output` is used
 * again by each pass: a new array each time would mostly measure how V8 collects large arrays.
 */
export const each = (
  operation: Operation,
  first: unknown[],
  second: unknown[],
  output: unknown[],
): unknown[] => {
  for (let index = 0; index < first.length; index++)
    output[index] = operation(first[index], second[index])
  return output
}
