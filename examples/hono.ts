// A route whose body is decoded by io-ts codecs. It is called in process, so no port is opened.
import { sValidator } from '@hono/standard-validator'
import { DateTime, Duration } from 'civil-ts'
import {
  DateTimeFromRFC3339,
  DurationFromISOString,
  toStandardSchema,
  within,
} from 'civil-ts/codecs'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { Hono } from 'hono'
import * as t from 'io-ts'

const Booking = t.type({
  start: DateTimeFromRFC3339,
  length: pipe(
    DurationFromISOString,
    within({ min: Duration.literal('PT15M'), max: Duration.literal('PT8H') }),
  ),
})

const app = new Hono().post(
  '/bookings',
  sValidator('json', toStandardSchema(Booking), (result, c) =>
    result.success ? undefined : c.json({ problems: result.error }, 400),
  ),
  (c) => {
    const { start, length } = c.req.valid('json')
    const end = pipe(start, DateTime.plus(length), E.map(DateTime.toRfc3339))
    return E.isRight(end) ? c.json({ end: end.right }, 201) : c.json({ problems: [end.left] }, 400)
  },
)

for (const body of [
  { start: '2024-02-29T23:30:00+01:00', length: 'PT1H' },
  { start: '2023-02-29T23:30:00Z', length: 'P1D' },
]) {
  const response = await app.request('/bookings', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  })
  console.log(response.status, await response.text())
}
