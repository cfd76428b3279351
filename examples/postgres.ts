// Dates and times through a real PostgreSQL engine and back, with no `Date` in between.
// It needs: npm install io-ts @electric-sql/pglite
import { PGlite, types } from '@electric-sql/pglite'
import { DateTime, LocalDate, LocalDateTime, LocalTime, orThrow } from 'civil-ts'
import {
  DateTimeFromSQL,
  LocalDateFromSQL,
  LocalDateTimeFromSQL,
  LocalTimeFromSQL,
  report,
} from 'civil-ts/codecs'
import * as E from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'

const Row = t.type({
  day: LocalDateFromSQL,
  clock: LocalTimeFromSQL,
  wall: LocalDateTimeFromSQL,
  instant: DateTimeFromSQL,
})

// The driver would turn these types into `Date`s, so it is told to leave their text alone.
const asText = Object.fromEntries(
  [types.DATE, types.TIMESTAMP, types.TIMESTAMPTZ].map((id) => [id, (text: string) => text]),
)
const db = new PGlite({ parsers: asText, serializers: asText })
await db.exec(`
  set timezone = 'Europe/Paris';
  create table moments (day date, clock time, wall timestamp, instant timestamptz)
`)

for (const text of [
  '2024-02-29T23:59:59.999999',
  '-000043-03-15T12:00:00.000001',
  '0000-02-29T00:00',
  '+012345-01-01T06:30',
]) {
  const wall = orThrow(LocalDateTime.fromIso(text))
  const sent = Row.encode({
    day: LocalDateTime.date(wall),
    clock: LocalDateTime.time(wall),
    wall,
    instant: orThrow(LocalDateTime.atZone('Z')(wall)),
  })
  const { rows } = await db.query('insert into moments values ($1, $2, $3, $4) returning *', [
    sent.day,
    sent.clock,
    sent.wall,
    sent.instant,
  ])
  const back = Row.decode(rows[0])
  if (E.isLeft(back)) throw new Error(JSON.stringify(report(back.left)))
  const row = back.right
  // PostgreSQL keeps the instant, and answers in the zone of the session.
  console.log(
    LocalDate.toIso(row.day),
    LocalTime.toIso(row.clock),
    LocalDateTime.toIso(row.wall),
    DateTime.toIso(orThrow(DateTime.inZone('Z')(row.instant))),
  )
}
await db.close()
