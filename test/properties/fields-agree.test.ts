import { Chronology, Duration, Field, LocalDate, LocalDateTime, PartialDateTime } from 'civil-ts'
import { describe, expect, test } from 'vitest'
import { fixture, ok, partial, wall } from '../support/values.js'

/** Each `member` row, after the `head` row that it stands under. */
const grouped = (head, member) => {
  let current
  return fixture('joda-fields.tsv').flatMap(([kind, ...cells]) => {
    if (kind === head) current = cells
    return kind === member ? [[current[0], ...cells]] : []
  })
}

/** Answers the same counts as a cell such as `1=5 -13=!`, in the same form. */
const like = (cell, answer) =>
  cell.replace(/(-?\d+)=\S+/g, (_, count) => `${count}=${answer(Number(count))}`)

const UNIT = {
  centuryOfEra: 'century',
  yearOfEra: 'year',
  yearOfCentury: 'year',
  dayOfYear: 'day',
  dayOfWeek: 'day',
  clockHour: 'hour',
  hourOfHalfday: 'hour',
  clockHourOfHalfday: 'hour',
  minuteOfDay: 'minute',
  secondOfDay: 'second',
  millisecondOfDay: 'millisecond',
}

describe("Joda-Time's properties", () => {
  test.each(grouped('wall', 'field'))(
    '%s, %s',
    (text, name, now, min, max, long, short, set, add, wrapped, rounded) => {
      const value = wall(text.replace(/^-/, '-00'))
      const change = (update) => {
        const result = update(value)
        return result._tag === 'Left'
          ? '!'
          : Duration.total('milliseconds')(LocalDateTime.durationUntil(result.right)(value))
      }
      expect(ok(Field.get(name)(value))).toBe(Number(now))
      expect([
        ok(Field.getText(name)(value)),
        ok(Field.getText(name, { width: 'short' })(value)),
      ]).toEqual([long, short])
      // Joda-Time's years run further.
      if (!/^(year|weekYear|yearOfEra|centuryOfEra)$/.test(name))
        expect(ok(Field.range(name)(value))).toEqual({ min: Number(min), max: Number(max) })
      // Joda-Time cannot move the year 0 to AD. Here it becomes the year 1, 365 days on.
      const moved = (cell) =>
        name === 'era' && value.year === 0 ? cell.replace(/\b(1|13)=0/g, '$1=31536000000') : cell
      expect(like(set, (to) => change(Field.set(name, to)))).toBe(moved(set))
      expect(like(add, (count) => change(Field.add(name, count)))).toBe(add)
      const inRange = name === 'centuryOfEra' && now < 13 ? wrapped.replace(/-13=\S+/, '') : wrapped
      expect(like(inRange, (count) => change(Field.addWrapped(name, count)))).toBe(moved(inRange))
      // Eras have no length, and Joda-Time rounds a negative year down to a later century.
      if (name === 'era' || (name === 'centuryOfEra' && value.year < 0)) return
      const modes = ['floor', 'ceil', 'halfFloor', 'halfCeil', 'halfEven']
      expect(
        modes.map((mode) => change(LocalDateTime.round(UNIT[name] ?? name, { mode }))).join(' '),
      ).toBe(rounded)
    },
  )
})

const fromList = (list) =>
  partial(
    Object.fromEntries(
      list.split(',').map((pair) => [pair.split('=')[0], Number(pair.split('=')[1])]),
    ),
  )

const AMOUNTS = { millis: ['milliseconds', 1], halfdays: ['hours', 12], weekyears: ['years', 1] }

describe("Joda-Time's partials", () => {
  test.each(fixture('joda-fields.tsv').filter(([kind]) => kind === 'partial'))(
    '%s %s prints as %s',
    (_, list, text) => {
      const iso = PartialDateTime.toIso(fromList(list))
      // These two would read as a month, and as a month and a day.
      const unambiguous = { '--30': 'T--30', '10-30': '10--30' }[text] ?? text
      expect(iso._tag === 'Some' ? iso.value : '[').toBe(text.startsWith('[') ? '[' : unambiguous)
    },
  )

  test.each(grouped('partial', 'part'))(
    '%s, %s',
    (list, name, unit, min, max, set, added, wrapped, wrappedField) => {
      const value = fromList(list)
      const numbers = (update) => {
        const result = update(value)
        return result._tag === 'Left' ? '!' : PartialDateTime.values(result.right).join()
      }
      const [units, size] = AMOUNTS[unit] ?? [unit, 1]
      if (Number(max) < 1e6)
        expect(ok(Field.range(name)(value))).toEqual({ min: Number(min), max: Number(max) })
      expect(like(set, (to) => numbers(Field.set(name, to)))).toBe(set)
      // Joda-Time clamps 29 February at every year on the way, where we clamp once.
      const once = (cell) =>
        list === 'year=2024,month=2,day=29' && name === 'month'
          ? cell.replaceAll(',28', ',29')
          : cell
      // With no year, Joda-Time's plus wraps past December, where ours fails.
      const wrapsThere = /^month=/.test(list)
      const carried = like(once(added), (count) =>
        numbers(
          (wrapsThere ? PartialDateTime.plusWrapped : PartialDateTime.plus)({
            [units]: count * size,
          }),
        ),
      )
      expect(carried).toBe(once(added))
      if (!wrapsThere)
        expect(like(added, (count) => numbers(Field.add(name, count)))).toBe(once(added))
      // Its centuries run further, so they wrap later.
      if (name === 'centuryOfEra') return
      expect(
        like(wrapped, (count) => numbers(PartialDateTime.plusWrapped({ [units]: count * size }))),
      ).toBe(once(wrapped))
      expect(like(wrappedField, (count) => numbers(Field.addWrapped(name, count)))).toBe(
        wrappedField,
      )
    },
  )
})

describe("Joda-Time's calendars", () => {
  test.each(fixture('joda-calendars.tsv'))('%s, day %s', (id, ...cells) => {
    const [epochDay, year, month, day, last] = cells.map(Number)
    const value = ok(LocalDate.fromEpochDay(epochDay))
    // Joda-Time's Julian calendar has no year 0.
    const fields = { year: year < 0 && id !== 'iso' ? year + 1 : year, month, day }
    expect(ok(Chronology.toFields(id)(value))).toEqual(fields)
    expect(ok(Chronology.fromFields(id)(fields))).toEqual(value)
    // Joda-Time ends October 1582 on the 4th when asked before the cutover, and on the 31st after it.
    expect(ok(Chronology.daysInMonth(id)(value))).toBe(last === 4 ? 31 : last)
    const updates = [
      ...[1, -1, 14, -30].map((months) => Chronology.plus(id, { months })),
      Chronology.plus(id, { years: 1 }),
      Chronology.minus(id, { years: 5 }),
      Chronology.with(id, { month: 2 }, { overflow: 'clamp' }),
      Chronology.with(id, { day: 10 }),
    ]
    const changes = updates
      .map((update) => update(value))
      .map((result) =>
        result._tag === 'Left' ? '!' : `${LocalDate.daysUntil(result.right)(value)}`,
      )
    expect(changes).toEqual(cells.slice(5))
  })
})
