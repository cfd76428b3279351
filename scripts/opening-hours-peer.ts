// The npm package `opening_hours`, and our calendar of the same public holidays: Baden-Württemberg's.
import { createRequire } from 'node:module'
import { BusinessDays, orThrow } from 'civil-ts'

export const ZONE = 'Europe/Berlin'

export const CALENDAR = orThrow(
  BusinessDays.of({
    rules: [
      ...[
        [1, 1],
        [1, 6],
        [5, 1],
        [10, 3],
        [11, 1],
        [12, 25],
        [12, 26],
      ].map(([month = 0, day = 0]) => ({ month, day })),
      ...[-2, 1, 39, 50, 60].map((plusDays) => ({ easter: 'western' as const, plusDays })),
    ],
  }),
)

interface Peer {
  getOpenIntervals(from: Date, to: Date): [Date, Date][]
  getState(at: Date): boolean
}

const OpeningHours = createRequire(import.meta.url)('opening_hours') as new (
  text: string,
  place: object,
) => Peer

const PLACE = {
  lat: '49.0',
  lon: '8.4',
  address: { country_code: 'de', state: 'Baden-Württemberg' },
}

export const peerOf = (text: string): Peer => new OpeningHours(text, PLACE)
