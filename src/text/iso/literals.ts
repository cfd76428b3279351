// Types that check ISO text at compile time. Each gives `true` for valid text.

type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9'
type NonZero = Exclude<Digit, '0'>
type Month = `0${NonZero}` | '10' | '11' | '12'
type Hour = `${'0' | '1'}${Digit}` | '20' | '21' | '22' | '23'
type Sixty = `${'0' | '1' | '2' | '3' | '4' | '5'}${Digit}`
type Day28 = Exclude<`${'0' | '1' | '2'}${Digit}`, '00' | '29'>
type OfFour =
  `${'0' | '2' | '4' | '6' | '8'}${'0' | '4' | '8'}` | `${'1' | '3' | '5' | '7' | '9'}${'2' | '6'}`

/** How many digits `S` has, or -1 if it has anything else. */
type Digits<S, Seen extends unknown[] = []> = S extends ''
  ? Seen['length']
  : S extends `${Digit}${infer Rest}`
    ? Digits<Rest, [...Seen, 0]>
    : -1

type UpToNine = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9

type IsLeap<Y> = Y extends `${infer Century}00`
  ? Century extends `${string}${OfFour}`
    ? true
    : false
  : Y extends `${string}${OfFour}`
    ? true
    : false

type DayOf<Y, M> =
  | Day28
  | (M extends '02'
      ? IsLeap<Y> extends true
        ? '29'
        : never
      : '29' | '30' | (M extends '04' | '06' | '09' | '11' ? never : '31'))

type IsYmd<S, Length> = S extends `${infer Y}-${infer M}-${infer D}`
  ? [Digits<Y>, M, D] extends [Length, Month, DayOf<Y, M>]
    ? true
    : false
  : false

/** Whether a text is a real date. */
export type IsDate<S> = S extends `-000000${string}`
  ? false
  : S extends `${'+' | '-'}${infer Rest}`
    ? IsYmd<Rest, 6>
    : IsYmd<S, 4>

type IsSecond<S> = S extends `${Sixty}.${infer Fraction}`
  ? Digits<Fraction> extends UpToNine
    ? true
    : false
  : S extends Sixty
    ? true
    : false

/** Whether a text is a time of day. */
export type IsTime<S> = S extends `${Hour}:${infer Rest}`
  ? Rest extends `${Sixty}:${infer Second}`
    ? IsSecond<Second>
    : Rest extends Sixty
      ? true
      : false
  : false

/** Whether a text is a real date and a time. */
export type IsLocalDateTime<S> = S extends `${infer D}T${infer T}`
  ? [IsDate<D>, IsTime<T>] extends [true, true]
    ? true
    : false
  : false

/** Ten digits at most, which no sum of units can push out of range. */
type IsCount<S> = Digits<S extends `-${infer N}` ? N : S> extends UpToNine | 10 ? true : false

type IsDecimal<S> = S extends `${infer N}.${infer F}`
  ? [IsCount<N>, Digits<F>] extends [true, UpToNine]
    ? true
    : false
  : IsCount<S>

/** Counts, each followed by one of `Marks`, in that order. Only the last may have a fraction. */
type AreCounts<S, Marks, Fraction> = S extends ''
  ? true
  : Marks extends `${infer L}${infer Later}`
    ? S extends `${infer N}${L}${infer Rest}`
      ? ([Rest, Fraction] extends ['', true] ? IsDecimal<N> : IsCount<N>) extends true
        ? AreCounts<Rest, Later, Fraction>
        : false
      : AreCounts<S, Later, Fraction>
    : false

/** Whether a text is an ISO 8601 duration whose date part has only these letters. */
export type IsAmount<S, DateMarks> = S extends `${string}${'P' | 'T'}`
  ? false
  : S extends `${'' | '-'}P${infer Body}`
    ? Body extends `${infer D}T${infer T}`
      ? [AreCounts<D, DateMarks, false>, AreCounts<T, 'HMS', true>] extends [true, true]
        ? true
        : false
      : AreCounts<Body, DateMarks, false>
    : false

type HasShortCounts<S, Count extends string = ''> = S extends `${infer Char}${infer Rest}`
  ? Char extends Digit
    ? Digits<Count> extends 3
      ? false
      : HasShortCounts<Rest, `${Count}${Char}`>
    : HasShortCounts<Rest>
  : true

/** Whether the text of a period has no time and no minus, and counts of up to three digits that are not all zero. */
export type IsDateStep<S> = S extends `${string}${'T' | '-'}${string}`
  ? false
  : S extends `${string}${NonZero}${string}`
    ? HasShortCounts<S>
    : false

/** `S` if it is valid, or else a type whose text the compiler shows as the reason. */
export type Literal<S, Valid, Expected extends string> = [Valid] extends [true]
  ? S
  : { expected: Expected }

type IsFullTime<S> = S extends `${infer T}Z`
  ? IsTime<T>
  : S extends `${infer T}+${infer O}` | `${infer T}-${infer O}`
    ? [IsTime<T>, O] extends [true, `${Hour}:${Sixty}`]
      ? true
      : false
    : false

/** Whether a text is RFC 3339's `date-time`, whose seconds may be left out. */
export type IsDateTime<S> = S extends `${infer D}T${infer T}`
  ? [IsYmd<D, 4>, IsFullTime<T>] extends [true, true]
    ? true
    : false
  : false

/** Whether a text is two times with a slash between them, of which the second may be `24:00`. */
export type IsTimeWindow<S> = S extends
  `${infer Start}/${infer End}` | `${infer Start}-${infer End}`
  ? [IsTime<Start>, End extends '24:00' | '24:00:00' ? true : IsTime<End>] extends [true, true]
    ? true
    : false
  : false
