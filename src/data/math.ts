// `%` on numbers past 32 bits is several times slower than a division, which is as exact here.

/**
 * The number as a small integer where it fits, and never `-0`. V8 keeps small integers and floats
 * apart: once a field has held a float, every object of that shape is rebuilt, and is slower to
 * use.
 */
export const integer = (value: number): number => Math.trunc(value) || 0

/** Division toward zero. Exact for every safe integer, and never `-0`. */
export const quotient = (value: number, divisor: number): number => integer(value / divisor)

/** What `quotient` leaves, with the sign of the value. */
export const remainder = (value: number, divisor: number): number =>
  value - Math.trunc(value / divisor) * divisor

/** The remainder that has the divisor's sign. Exact for every safe integer, and never `-0`. */
export const floorMod = (value: number, divisor: number): number => {
  const rest = remainder(value, divisor)
  return rest < 0 ? rest + divisor : rest
}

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
export const ratio = (numerator: bigint, denominator: bigint): number => {
  // Nanoseconds are mostly whole seconds, which fit in a number.
  const common = numerator % 1_000_000_000n || denominator % 1_000_000_000n ? 1n : 1_000_000_000n
  const [top, bottom] = [Number(numerator / common), Number(denominator / common)]
  return Number.isSafeInteger(top) && Number.isSafeInteger(bottom)
    ? top / bottom
    : Number(`${(numerator * 10n ** 60n) / denominator}e-60`)
}

/** How many whole `per` move from `small` into `large` so that both have one sign. */
export const carryOf = (large: number, small: number, per: number): number => {
  const carry = Math.trunc(small / per)
  const rest = small - carry * per
  if (rest < 0 && large + carry > 0) return carry - 1
  return rest > 0 && large + carry < 0 ? carry + 1 : carry
}

/** Exact wherever the sum is a safe integer, which the sum of the first two need not be. */
export const sumOf = (a: number, b: number, c: number): number =>
  Number.isSafeInteger(a + b) ? a + b + c : a + (b + c)
