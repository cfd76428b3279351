import { DateTime, IANAZone } from 'luxon'
import type { ColdLibrary } from './jobs.js'

export default {
  offset: (zone, millis) => IANAZone.create(zone).offset(millis),
  showing: (zone, instants) => {
    const values = instants.map((millis) => DateTime.fromMillis(millis, { zone, locale: 'en-GB' }))
    return (index) =>
      (values[index] as DateTime).toLocaleString({ dateStyle: 'medium', timeStyle: 'short' })
  },
} satisfies ColdLibrary
