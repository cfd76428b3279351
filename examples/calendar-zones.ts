// What the TZIDs of a calendar stand for.
import { createRequire } from 'node:module'
import { DateTime, LocalDateTime, Offset, Recurrence, Result, TimeZone } from 'civil-ts'
import * as E from 'fp-ts/lib/Either.js'
import { linesOf, textOf, type Component } from './read-calendar.js'

type MapZone = Record<'_other' | '_type' | '_territory', string>

const { supplemental } = createRequire(import.meta.url)(
  'cldr-core/supplemental/windowsZones.json',
) as { supplemental: { windowsZones: { mapTimezones: { mapZone: MapZone }[] } } }

const WINDOWS = new Map(
  supplemental.windowsZones.mapTimezones.flatMap(({ mapZone }) =>
    mapZone._territory === '001' ? [[mapZone._other, mapZone._type] as const] : [],
  ),
)

/** The zone of an IANA name, or of a Windows one. */
export const zoneNamed = (name: string): Result<TimeZone> => TimeZone.of(WINDOWS.get(name) ?? name)

/** One way to take a TZID, and the values for which it is the right one. */
export interface Reading {
  readonly zone: TimeZone | Offset | undefined
  readonly holds: (value: DateTime) => boolean
}

/** A zone that only the file defines is read once at each of its offsets. */
const readingsOf = (definition: Component): Result<Reading[]> =>
  Result.run((ok) => {
    const changes = definition.getAllSubcomponents().map((part) => {
      const offsetOf = (name: string) => ok(Offset.fromIso(textOf(part, name)))
      const [from, to] = [offsetOf('tzoffsetfrom'), offsetOf('tzoffsetto')]
      const lines = ['dtstart', 'rrule', 'rdate'].flatMap((name) => linesOf(part, name)).join('\n')
      return {
        from,
        to,
        times: ok(Recurrence.fromICal(LocalDateTime.is, { zone: from, keepStart: true })(lines)),
      }
    })
    const offsetAt = (wall: LocalDateTime): Offset | undefined => {
      const passed = changes.flatMap(({ from, to, times }) => {
        // A time that is skipped still has the offset from before the change.
        const settled = LocalDateTime.plus({
          seconds: 1 - Math.max(0, to.totalSeconds - from.totalSeconds),
        })(wall)
        const last = E.isRight(settled) ? Recurrence.previous(settled.right)(times) : undefined
        return last?._tag === 'Some' ? { at: last.value, to } : []
      })
      const [first] = changes.toSorted((a, b) =>
        LocalDateTime.Ord.compare(a.times.start, b.times.start),
      )
      return passed.sort((a, b) => LocalDateTime.Ord.compare(b.at, a.at))[0]?.to ?? first?.from
    }
    const offsets = new Map(
      changes.flatMap(({ from, to }) => [from, to]).map((zone) => [zone.totalSeconds, zone]),
    )
    return Array.from(offsets, ([seconds, zone]) => ({
      zone,
      holds: (value) => offsetAt(DateTime.local(value))?.totalSeconds === seconds,
    }))
  })

/** The platform's rules for a name that it knows, and else the calendar's own definition. */
export const zonesOf = (calendar: Component) => {
  const defined = new Map(
    calendar.getAllSubcomponents('vtimezone').map((each) => [textOf(each, 'tzid'), each]),
  )
  const known = new Map<string, Result<Reading[]>>()
  return (tzid: string): Result<Reading[]> => {
    const [named, definition] = [zoneNamed(tzid), defined.get(tzid)]
    const readings =
      known.get(tzid) ??
      (E.isLeft(named) && definition?.getAllSubcomponents().length
        ? readingsOf(definition)
        : E.right([{ zone: E.isRight(named) ? named.right : undefined, holds: () => true }]))
    known.set(tzid, readings)
    return readings
  }
}
