import { checkInteger } from '../../data/checks.js'
import { checkBag, type Keys } from '../../data/keys.js'
import { insist } from '../../data/result.js'

/** Options of `toIsoWith`, `toRfc3339With` and `toSqlWith`. */
export interface FractionOptions {
  /** The fraction is cut or padded to exactly this many digits. */
  readonly fractionDigits: 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
}

const FRACTION_OPTIONS: Keys = { fractionDigits: true }

type Print<A> = (value: A, digits?: number) => string

/** Takes exactly one parameter, so that `values.map(toIso)` does not pass an index as the digits. */
export const writer =
  <A>(as: (value: A) => A, print: Print<A>) =>
  (value: A): string =>
    print(as(value))

export const writerWith =
  <A>(as: (value: A) => A, print: Print<A>) =>
  (options: FractionOptions): ((value: A) => string) => {
    insist(
      checkBag('options', options, FRACTION_OPTIONS) ??
        checkInteger('fractionDigits', options.fractionDigits, 0, 9),
    )
    const { fractionDigits } = options
    return (value) => print(as(value), fractionDigits)
  }
