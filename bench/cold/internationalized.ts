import { DateFormatter, fromAbsolute, type ZonedDateTime } from '@internationalized/date'
import type { ColdLibrary } from './jobs.js'

export default {
  offset: (zone, millis) => fromAbsolute(millis, zone).offset / 60_000,
  showing: (zone, instants) => {
    const values = instants.map((millis) => fromAbsolute(millis, zone))
    return (index) => {
      const value = values[index] as ZonedDateTime
      const options = { dateStyle: 'medium', timeStyle: 'short', timeZone: value.timeZone } as const
      return new DateFormatter('en-GB', options).format(value.toDate())
    }
  },
} satisfies ColdLibrary
