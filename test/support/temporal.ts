import fc from 'fast-check'
import * as polyfill from 'temporal-polyfill'

/** The platform's own where it has one, so that the newest Node brings a second oracle. */
export const Temporal = globalThis.Temporal ?? polyfill.Temporal

// Amounts and options that both civil-ts and Temporal take.

export const CLOCK = ['hours', 'minutes', 'seconds', 'milliseconds', 'microseconds', 'nanoseconds']

export const MODES = [
  'ceil',
  'floor',
  'expand',
  'trunc',
  'halfCeil',
  'halfFloor',
  'halfExpand',
  'halfTrunc',
  'halfEven',
]

export const orRefused = (run) => {
  try {
    return run()
  } catch {
    return 'refused'
  }
}

/** Of one sign, as Temporal demands; mostly small, and now and then huge. */
export const amounts = (units) => {
  const count = fc.oneof(
    { weight: 8, arbitrary: fc.nat(40) },
    { weight: 3, arbitrary: fc.nat(100_000) },
    { weight: 1, arbitrary: fc.maxSafeNat() },
  )
  return fc
    .tuple(
      fc.array(fc.tuple(fc.constantFrom(...units), count), { minLength: 1, maxLength: 4 }),
      fc.constantFrom(1, -1),
    )
    .map(([counts, sign]) =>
      Object.fromEntries(counts.map(([unit, number]) => [unit, sign * number + 0])),
    )
}

const INCREMENTS = {
  hour: [1, 2, 8, 12],
  minute: [1, 15, 20, 30],
  second: [1, 4, 30],
  millisecond: [1, 8, 500],
  microsecond: [1, 200],
  nanosecond: [1, 2, 10],
}

export const roundings = (withDays) =>
  fc
    .tuple(
      fc.constantFrom(
        ...Object.entries(withDays ? { ...INCREMENTS, day: [1] } : INCREMENTS).flatMap(
          ([unit, all]) => all.map((each) => [unit, each]),
        ),
      ),
      fc.constantFrom(...MODES),
    )
    .map(([[unit, increment], mode]) => [unit, increment, mode])
