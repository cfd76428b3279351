/** The remainder that has the divisor's sign. Exact for every safe integer, and never `-0`. */
export const floorMod = (value: number, divisor: number): number => {
  const rest = value % divisor
  return rest < 0 ? rest + divisor : rest + 0
}

/** Division toward zero. Exact for every safe integer, and never `-0`. */
export const quotient = (value: number, divisor: number): number =>
  (value - (value % divisor)) / divisor

/** The first integer above `low` where `holds` turns true, given that it is true at `high`. */
export const bisect = (low: number, high: number, holds: (at: number) => boolean): number => {
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2)
    if (holds(middle)) high = middle
    else low = middle
  }
  return high
}

/** The number nearest to a fraction. It goes through decimal text so that it is rounded once. */
export const ratio = (numerator: bigint, denominator: bigint): number =>
  Number(`${(numerator * 10n ** 60n) / denominator}e-60`)
