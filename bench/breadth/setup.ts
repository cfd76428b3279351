// The build under test, the inputs, and what a job is. LIBRARY names another built checkout.
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import * as joda from '@js-joda/core'
import '@js-joda/timezone'
import type * as Civil from 'civil-ts'
import type * as Codecs from 'civil-ts/codecs'
import type * as Direct from 'civil-ts/direct'
import type * as Testing from 'civil-ts/testing'
import { seeded } from '../inputs.js'

const open = async <A>(entry: string): Promise<A> =>
  (await import(
    pathToFileURL(resolve(process.env.LIBRARY ?? '.', `dist/node/${entry}.js`)).href
  )) as A

export const civil = await open<typeof Civil>('index')
export const direct = await open<typeof Direct>('direct/index')
export const C = await open<typeof Codecs>('codecs')
export const testing = await open<typeof Testing>('testing')

/** One way to do a job, for the input at an index. */
export type Way = (at: number) => unknown

export interface Job {
  readonly title: string
  readonly ours: Way
  readonly peers: Readonly<Record<string, Way>>
  /** How many calls one pass makes. */
  readonly calls: number
}

export const COUNT = 500

export const job = (title: string, ours: Way, peers: Job['peers'], calls = COUNT): Job => ({
  title,
  ours,
  peers,
  calls,
})

/** For a peer that throws where we give a `Left`. */
export const caught =
  (way: Way): Way =>
  (at) => {
    try {
      return way(at)
    } catch (error) {
      return error
    }
  }

export const random = seeded(53)

/** A list with one more item than there are calls, so that a job can take `at` and `at + 1`. */
export const listOf = <A>(make: (at: number) => A, count = COUNT + 1): ((at: number) => A) => {
  const items = Array.from({ length: count }, (_, at) => make(at))
  return (at) => items[at] as A
}

/** As text from outside would be: flat, and not joined from pieces. */
export const textsOf = (make: (at: number) => string) =>
  listOf((at) => JSON.parse(JSON.stringify(make(at))) as string)

export const many = <A>(count: number, make: (at: number) => A): A[] =>
  Array.from({ length: count }, (_, at) => make(at))

export const [HOUR, DAY] = [3_600_000, 86_400_000]
export const ZONE = 'Europe/Berlin'

// From 04:00 to 20:00, where no time is skipped or repeated and so every library agrees.
export const anyMillis = (): number =>
  (10_000 + random(12_000)) * DAY + 4 * HOUR + random(16 * 3600) * 1000
export const isoOf = (millis: number): string => new Date(millis).toISOString()

export const millis = listOf(anyMillis)
export const small = listOf(() => 1 + random(27))
export const stampText = textsOf((at) => isoOf(millis(at)))
export const dateText = textsOf((at) => stampText(at).slice(0, 10))
export const wallText = textsOf((at) => stampText(at).slice(0, 19))
export const timeText = textsOf((at) => stampText(at).slice(11, 19))

export const { orThrow } = civil
export const zone = civil.TimeZone.literal(ZONE)
export const date = listOf((at) => orThrow(civil.LocalDate.fromIso(dateText(at))))
export const time = listOf((at) => orThrow(civil.LocalTime.fromIso(timeText(at))))
export const wall = listOf((at) => orThrow(civil.LocalDateTime.fromIso(wallText(at))))
export const stamp = listOf((at) => orThrow(civil.DateTime.fromRfc3339(stampText(at))))
export const zoned = listOf((at) => direct.DateTime.inZone(zone)(stamp(at)))

export const jsDate = listOf((at) => new Date(millis(at)))
export const jsDay = listOf((at) => new Date(dateText(at)))
export const jodaZone = joda.ZoneId.of(ZONE)
export const jodaDate = listOf((at) => joda.LocalDate.parse(dateText(at)))
export const jodaTime = listOf((at) => joda.LocalTime.parse(timeText(at)))
export const jodaWall = listOf((at) => joda.LocalDateTime.parse(wallText(at)))
export const jodaZoned = listOf((at) => joda.Instant.ofEpochMilli(millis(at)).atZone(jodaZone))
