import { checkInteger } from '../../data/checks.js'
import { invalidArgument } from '../../data/errors.js'
import { checkBag, type Keys } from '../../data/keys.js'
import { insist, type Check } from '../../data/result.js'

/** Options of `toRfc3339With` and `toSqlWith`. */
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

/** Options of `toIsoWith`: a fixed number of fraction digits, or no seconds at all. */
export type ToIsoOptions =
  | (FractionOptions & { readonly smallestUnit?: undefined })
  | {
      /** The seconds are cut off, as HTML's inputs want. */
      readonly smallestUnit: 'minute'
      readonly fractionDigits?: undefined
    }

export const isoWriterWith =
  <A>(as: (value: A) => A, print: Print<A>) =>
  (options: ToIsoOptions): ((value: A) => string) => {
    insist(checkBag('options', options, { fractionDigits: true, smallestUnit: ['minute'] }))
    if (!options.smallestUnit) return writerWith(as, print)(options)
    if (options.fractionDigits !== undefined)
      insist(invalidArgument('fractionDigits', 'fractionDigits cannot be used with smallestUnit'))
    return (value) => print(as(value), 0).replace(/(\d\d:\d\d):\d\d/, '$1')
  }

/** Options of `DateTime.toSqlWith`. */
export interface TimestampOptions {
  /** The fraction is cut or padded to exactly this many digits. By default it has as many as it needs. */
  readonly fractionDigits?: FractionOptions['fractionDigits'] | undefined
  /** Whether the time is written in UTC. Default `true`. */
  readonly utc?: boolean | undefined
}

export const checkTimestampOptions = (options: TimestampOptions): Check =>
  checkBag('options', options, { fractionDigits: true, utc: [true, false] }) ??
  (options.fractionDigits === undefined
    ? undefined
    : checkInteger('fractionDigits', options.fractionDigits, 0, 9))
