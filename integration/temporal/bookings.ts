import { Hono } from 'hono'
import { Temporal } from 'temporal-polyfill'

const READERS = {
  start: (text) => Temporal.Instant.from(text),
  length: (text) => {
    const length = Temporal.Duration.from(text)
    const minutes = length.total('minutes')
    if (minutes < 15 || minutes > 480) throw new RangeError('must be from PT15M to PT8H')
    return length
  },
  zone: (text) => new Temporal.ZonedDateTime(0n, text).timeZoneId,
}

export const bookings = (db) =>
  new Hono().post('/', async (c) => {
    const body = await c.req.json().catch(() => null)
    const [valid, error] = [{}, []]
    for (const [key, read] of Object.entries(READERS))
      try {
        if (typeof body?.[key] !== 'string') throw new TypeError('expected a string')
        valid[key] = read(body[key])
      } catch ({ message }) {
        error.push({ path: [key], message })
      }
    if (error.length > 0) return c.json({ error }, 400)
    const start = valid.start.toZonedDateTimeISO(valid.zone)
    const end = start.add(valid.length)
    await db.query('insert into bookings values ($1)', [
      `[${start.toInstant()},${end.toInstant()})`,
    ])
    return c.json({ during: `${start}/${end}` }, 201)
  })
