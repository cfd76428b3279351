import { TZDate, tzOffset } from '@date-fns/tz'
import type { ColdLibrary } from './jobs.js'

export default {
  offset: (zone, millis) => tzOffset(zone, new Date(millis)),
  showing: (zone, instants) => {
    const values = instants.map((millis) => new TZDate(millis, zone))
    return (index) =>
      (values[index] as TZDate).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' })
  },
} satisfies ColdLibrary
