// Nanoseconds to decode a request body with two timestamps and a date.
import assert from 'node:assert/strict'
import { DateTimeFromRFC3339, LocalDateFromRFC3339 } from 'civil-ts/codecs'
import * as t from 'io-ts'
import { DateFromISOString } from 'io-ts-types/lib/DateFromISOString.js'
import * as z from 'zod'
import { makeInputs } from './inputs.js'
import { time } from './timing.js'

const { dates, timestamps, otherTimestamps } = makeInputs(5000).inputs
const bodies = dates.map((due, index) => ({
  id: `b${index}`,
  guests: index % 9,
  start: timestamps[index],
  end: otherTimestamps[index],
  due,
}))

const decoderOf = (timestamp: t.Mixed, date: t.Mixed) => {
  const Body = t.type({
    id: t.string,
    guests: t.number,
    start: timestamp,
    end: timestamp,
    due: date,
  })
  return (body: unknown): boolean => Body.decode(body)._tag === 'Right'
}
const asDate = (text: string): Date => new Date(text)
const zodTimestamp = z.iso.datetime({ offset: true }).transform(asDate)
const ZodBody = z.object({
  id: z.string(),
  guests: z.number(),
  start: zodTimestamp,
  end: zodTimestamp,
  due: z.iso.date().transform(asDate),
})

const DECODERS: Record<string, (body: unknown) => boolean> = {
  'civil-ts': decoderOf(DateTimeFromRFC3339, LocalDateFromRFC3339),
  'io-ts-types': decoderOf(DateFromISOString, DateFromISOString),
  'zod with Dates': (body) => ZodBody.safeParse(body).success,
}

const name = process.argv[2] ?? ''
const decode = DECODERS[name]
assert(decode)
console.log(
  JSON.stringify({
    cost: time(() => assert(bodies.every(decode)), undefined, 300) / bodies.length,
  }),
)
