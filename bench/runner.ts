import type * as loop from './loop.js'

/** Makes the calls through a fresh copy of the loop, so that no job inherits another's call sites. */
export const runnerOf = async (
  name: string,
  start: unknown,
  calls: unknown[][][],
): Promise<() => unknown> => {
  const { eachCall } = (await import(`./loop.js?${name}`)) as typeof loop
  const output = new Array<unknown>(calls.length).fill(null)
  return () => eachCall(start as never, calls, output)
}
