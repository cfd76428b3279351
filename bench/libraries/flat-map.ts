import { LocalDate, orThrow } from 'civil-ts'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import type { Library } from '../library.js'
import civil from './civil-ts.js'

// The same job with its errors kept as values, which adds what fp-ts's combinators cost.
export default {
  ...civil,
  checkedPipeline: (text, months) =>
    pipe(
      LocalDate.fromIso(text),
      E.flatMap(LocalDate.plus({ months })),
      E.map(LocalDate.toIso),
      orThrow,
    ),
} satisfies Library
