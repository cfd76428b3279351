import { DateTime, LocalDateTime } from 'civil-ts'
import { orRefused } from './temporal.js'

// Our result and Temporal's, each as its instant and its wall clock.

export const ours = (result) =>
  result._tag === 'Left'
    ? 'refused'
    : `${DateTime.toEpochNanoseconds(result.right)} ${LocalDateTime.toIso(DateTime.local(result.right))}`

export const theirs = (run) =>
  orRefused(() => ((value) => `${value.epochNanoseconds} ${value.toPlainDateTime()}`)(run()))
