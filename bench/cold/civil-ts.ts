import { DateTime, orThrow } from 'civil-ts'
import type { ColdLibrary } from './jobs.js'

const at = (zone: string, millis: number) => orThrow(DateTime.fromEpochMilliseconds(zone)(millis))

export default {
  offset: (zone, millis) => at(zone, millis).offsetSeconds / 60,
  showing: (zone, instants) => {
    const values = instants.map((millis) => at(zone, millis))
    return (index) =>
      orThrow(
        DateTime.toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' })(
          values[index] as DateTime,
        ),
      )
  },
} satisfies ColdLibrary
