// A route whose body is decoded by io-ts codecs, and the OpenAPI document that describes it. The
// app is called in process, so no port is opened.
// It needs: npm install io-ts hono hono-openapi
import { DateTime, Duration, Result } from 'civil-ts'
import {
  DateTimeFromRFC3339,
  DurationFromISOString,
  toStandardSchema,
  within,
  withJsonSchema,
} from 'civil-ts/codecs'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { Hono } from 'hono'
import { openAPIRouteHandler, validator } from 'hono-openapi'
import * as t from 'io-ts'

const Booking = t.type({
  start: DateTimeFromRFC3339,
  length: pipe(
    DurationFromISOString,
    within({ min: Duration.literal('PT15M'), max: Duration.literal('PT8H') }),
    withJsonSchema({ description: 'From 15 minutes to 8 hours', examples: ['PT1H30M'] }),
  ),
})

const app = new Hono()
app.post(
  '/bookings',
  validator('json', toStandardSchema(Booking), (result, c) =>
    result.success ? undefined : c.json({ problems: result.error }, 400),
  ),
  (c) => {
    const { start, length } = c.req.valid('json')
    const end = Result.pipe(start, DateTime.plus(length), DateTime.toRfc3339)
    return E.isRight(end) ? c.json({ end: end.right }, 201) : c.json({ problems: [end.left] }, 400)
  },
)
app.get(
  '/openapi.json',
  openAPIRouteHandler(app, { documentation: { info: { title: 'Bookings', version: '1' } } }),
)

const post = (body: object) =>
  app.request('/bookings', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  })

for (const response of [
  await post({ start: '2024-02-29T23:30:00+01:00', length: 'PT1H' }),
  await post({ start: '2023-02-29T23:30:00Z', length: 'P1D' }),
  await app.request('/openapi.json'),
])
  console.log(response.status, await response.text())
