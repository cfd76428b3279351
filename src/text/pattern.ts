import { makePattern, type Pattern, type PatternOptions } from './pattern/compile.js'

/**
 * A pattern in the letters of PHP's `DateTime::format`. A bad one fails when it is used.
 *
 * @category Create
 * @example
 * pipe(LocalDate.literal('2023-02-17'), LocalDate.format(Pattern.php('l, jS F Y')))
 * // => E.right('Friday, 17th February 2023')
 */
export const php = (source: string, options?: PatternOptions): Pattern =>
  makePattern('php', source, options)

/**
 * A pattern in the letters of Joda-Time's `DateTimeFormat`. A bad one fails when it is used.
 *
 * @category Create
 * @example
 * pipe('17/02/2023', LocalDate.parse(Pattern.joda('dd/MM/yyyy')), E.map(LocalDate.toIso))
 * // => E.right('2023-02-17')
 */
export const joda = (source: string, options?: PatternOptions): Pattern =>
  makePattern('joda', source, options)
