// Nanoseconds to add each unit alone and to set each field alone, all in one process.
import { DateTime, Duration, LocalDate, LocalDateTime, LocalTime, orThrow } from 'civil-ts'
import floor from './floor.js'
import { seeded } from './inputs.js'
import { ZONE } from './library.js'
import { runnerOf } from './runner.js'
import { time } from './timing.js'

const COUNT = 2000
const random = seeded(7)
const many = <A>(make: () => A): A[] => Array.from({ length: COUNT }, make)
const zoned = many(() => orThrow(DateTime.fromEpochSeconds(ZONE)(1e9 + random(6e8))))
const walls = zoned.map(DateTime.local)

const CALENDAR = ['decades', 'years', 'quarters', 'months', 'weeks', 'days']
const CLOCK = ['hours', 'minutes', 'seconds', 'milliseconds', 'microseconds', 'nanoseconds']
const DATE = ['year', 'month', 'day']
const TIME = ['hour', 'minute', 'second', 'millisecond', 'microsecond', 'nanosecond']

const TYPES = [
  ['LocalDate', LocalDate, walls.map(LocalDateTime.date), CALENDAR, DATE],
  ['LocalTime', LocalTime, walls.map(LocalDateTime.time), CLOCK, TIME],
  ['LocalDateTime', LocalDateTime, walls, [...CALENDAR, ...CLOCK], [...DATE, ...TIME]],
  ['DateTime', DateTime, zoned, [...CALENDAR, ...CLOCK], [...DATE, ...TIME]],
] as const

const runs = new Map<string, () => unknown>()
const add = async (name: string, call: unknown, firsts: unknown[], values?: unknown[]) => {
  const calls = firsts.map((first, at) => (values ? [[first], [values[at]]] : [[first]]))
  const run = await runnerOf(name, call, calls)
  run()
  runs.set(name, run)
}

/** Through JSON, so that a bag is laid out as a literal would be. */
const bags = (key: string, from: number, choices: number): unknown[] =>
  JSON.parse(JSON.stringify(many(() => ({ [key]: from + random(choices) })))) as unknown[]

await add('floor', floor.readDate, many(String))
for (const [name, Type, values, units, fields] of TYPES) {
  for (const unit of units)
    await add(`${name}.plus ${unit}`, Type.plus, bags(unit, 1, unit === 'decades' ? 2 : 20), values)
  // Months that have every day, so that none is refused.
  for (const field of fields)
    await add(
      `${name}.with ${field}`,
      Type.with,
      bags(field, { year: 2000, month: 7 }[field] ?? 3, field === 'month' ? 2 : 20),
      values,
    )
}
const lengths = () =>
  many(() => orThrow(Duration.of({ seconds: random(1e6), milliseconds: random(1000) })))
await add('Duration.plus a duration', Duration.plus, lengths(), lengths())

console.log(
  JSON.stringify(
    Object.fromEntries([...runs].map(([name, run]) => [name, time(run, undefined, 30) / COUNT])),
  ),
)
