import { Temporal } from 'temporal-polyfill'

const { compare } = Temporal.ZonedDateTime

const without = (parts, { during: cut }) =>
  parts.flatMap(({ start, end }) =>
    [
      { start, end: compare(cut.start, end) < 0 ? cut.start : end },
      { start: compare(cut.end, start) > 0 ? cut.end : start, end },
    ].filter((part) => compare(part.start, part.end) < 0),
  )

export const rota = (first, weeks, people, overrides) =>
  Array.from({ length: weeks }, (_, index) =>
    overrides
      .reduce(without, [
        { start: first.add({ weeks: index }), end: first.add({ weeks: index + 1 }) },
      ])
      .map((during) => ({ person: people[index % people.length], during })),
  )
    .flat()
    .concat(overrides)
    .toSorted((a, b) => compare(a.during.start, b.during.start))
