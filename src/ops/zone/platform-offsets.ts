// What the platform knows of a zone: from its own Temporal where it has one, and else from `Intl`.
import { cached } from '../../data/cache.js'
import { forIntl, nearestMillis } from '../../data/records/date-time.js'
import { changeBetween, type Rules } from './rules.js'

/** A zone whose every answer costs a call to the platform. */
export interface PlatformZone extends Rules {
  /** The first change after `from`. It need not look past `to`. */
  readonly changeAfter: (from: number, to: number) => number | undefined
}

/** `GMT`, `GMT+09:00`, `GMT+9` or `UTC−0330`, at the end of a text or before its weekday. */
const SHOWN_OFFSET = /(?:GMT|UTC)(?:([+−-])(\d\d?)(?::?(\d\d))?(?::?(\d\d))?)?(?![\w:+−-])/

/** `NaN` where the platform writes it in no known way. */
const offsetIn = (text: string): number => {
  const found = SHOWN_OFFSET.exec(text)
  if (!found) return NaN
  const size = Number(found[2] ?? 0) * 3600 + Number(found[3] ?? 0) * 60 + Number(found[4] ?? 0)
  return ((found[1] ?? '+') === '+' ? size : -size) | 0
}

/** Zones share a few dozen offsets, so most texts have been read before. */
const offsetsByText = /* @__PURE__ */ cached(1024, offsetIn)

const fromIntl = (timeZone: string): PlatformZone => {
  const format = new Intl.DateTimeFormat('en-US', {
    timeZone,
    timeZoneName: 'longOffset',
    weekday: 'narrow',
  })
  const zone: PlatformZone = {
    id: format.resolvedOptions().timeZone,
    offsetAt: (seconds) => offsetsByText(format.format(forIntl(nearestMillis(seconds)))),
    changeAfter: (from, to) => changeBetween(zone, from, to),
  }
  return zone
}

interface NativeZoned {
  readonly timeZoneId: string
  readonly offsetNanoseconds: number
  readonly epochMilliseconds: number
  equals(other: NativeZoned): boolean
  getTimeZoneTransition(direction: 'next'): NativeZoned | null
}

type ZonedClass = new (epochNanoseconds: bigint, zone: string) => NativeZoned

const fromTemporal = (NativeZoned: ZonedClass, id: string): PlatformZone => {
  const at = (seconds: number): NativeZoned =>
    new NativeZoned(BigInt(nearestMillis(seconds)) * 1_000_000n, id)
  return {
    id: at(0).timeZoneId,
    offsetAt: (seconds) => (at(seconds).offsetNanoseconds / 1e9) | 0,
    changeAfter: (from) => {
      const next = at(from).getTimeZoneTransition('next')
      return next ? next.epochMilliseconds / 1000 : undefined
    },
  }
}

/** A polyfill asks `Intl` itself, and is slower at it. An unfinished Temporal lacks methods. */
const builtInZoned = (): ZonedClass | undefined => {
  const NativeZoned = (globalThis as { Temporal?: { ZonedDateTime: ZonedClass } }).Temporal
    ?.ZonedDateTime
  return NativeZoned &&
    /\[native code]/.test(`${NativeZoned}`) &&
    'getTimeZoneTransition' in NativeZoned.prototype
    ? NativeZoned
    : undefined
}

/** Throws if the platform has no such zone. */
export const platformZone = (id: string): PlatformZone => {
  const NativeZoned = builtInZoned()
  try {
    if (NativeZoned) return fromTemporal(NativeZoned, id)
  } catch {
    // `Intl` keeps names that IANA has dropped, such as US/Pacific-New.
  }
  return fromIntl(id)
}

/** What `Intl` calls a zone, in lower case. A name that it lacks stands for itself. */
export const primaryName = /* @__PURE__ */ cached(1024, (timeZone: string): string => {
  try {
    return new Intl.DateTimeFormat('en-US', { timeZone }).resolvedOptions().timeZone.toLowerCase()
  } catch {
    return timeZone.toLowerCase()
  }
})

/** Where the platform has Temporal, its `Intl` may keep each name as it is. */
export const areOneZone = (a: string, b: string): boolean => {
  if (a === b || primaryName(a) === primaryName(b)) return true
  const NativeZoned = builtInZoned()
  try {
    return NativeZoned !== undefined && new NativeZoned(0n, a).equals(new NativeZoned(0n, b))
  } catch {
    return false
  }
}
