// The occurrences of a calendar's events on some days.
import { DateTime, Interval, LocalDate, Period, Recurrence, Result, type Zone } from 'civil-ts'
import * as E from 'fp-ts/lib/Either.js'
import { zoneNamed, zonesOf } from './calendar-zones.js'
import { linesOf, textOf, type Component } from './read-calendar.js'

export const isTimed = (event: Component): boolean => /T/i.test(textOf(event, 'dtstart'))

const tzidsIn = (lines: readonly string[]): string[] =>
  lines.flatMap((line) => /;TZID=(?:"([^"]*)"|([^;:]*))/i.exec(line)?.slice(1).join('') ?? [])

/** `home` is the zone of a time that names none. `viewer` is the zone of `days`, and of the results. */
export const readerOf = (
  calendar: Component,
  home: Zone,
  days: Interval<LocalDate>,
  viewer: string,
) => {
  const readingsFor = zonesOf(calendar)
  const optionsFor = (lines: readonly string[], more = {}) => {
    const named = [...new Set(tzidsIn(lines))].map((id) => [id, zoneNamed(id)] as const)
    const zones = Object.fromEntries(
      named.flatMap(([id, zone]) => (E.isRight(zone) ? [[id, zone.right]] : [])),
    )
    return { zones: { ...zones, ...more }, zone: home, keepStart: true }
  }
  const readDays = (lines: readonly string[]) =>
    Recurrence.fromICal(LocalDate.is, optionsFor(lines))(lines.join('\n'))

  /** The series under each reading of its start's zone. */
  const readTimes = (lines: readonly string[]) =>
    Result.run((ok) => {
      const [tzid = ''] = tzidsIn(lines.slice(0, 1))
      return ok(readingsFor(tzid)).map(({ zone, holds }) => ({
        series: ok(
          Recurrence.fromICal(
            DateTime.is,
            optionsFor(lines, zone && { [tzid]: zone }),
          )(lines.join('\n')),
        ),
        holds,
      }))
    })

  const startIn = (line: string) =>
    Result.pipe(
      readTimes([line]),
      (all) =>
        all.flatMap(({ series, holds }) =>
          holds(series.start) ? series.start : [],
        )[0] as DateTime,
    )

  /** `lines` has the start first, and then any rule, added values and exclusions. */
  const occurrences = (event: Component, lines: readonly string[]): Result<Interval<DateTime>[]> =>
    Result.run((ok) => {
      const [start = '', end] = [lines[0], ...linesOf(event, 'dtend', 'dtstart')]
      const stated = () =>
        ok(Period.fromIso(textOf(event, 'duration') || (isTimed(event) ? 'PT0S' : 'P1D')))
      if (!isTimed(event)) {
        const series = ok(readDays(lines))
        const length = end
          ? { days: LocalDate.daysUntil(ok(readDays([end])).start)(series.start) || 1 }
          : stated()
        return Array.from(
          ok(Recurrence.intervals(length, days)(series)),
          Interval.atZone(viewer),
        ).map(ok)
      }
      // An end with no zone is in that of the start. RFC 5545 gives every occurrence the exact length of the first.
      const last =
        end &&
        (/;TZID=|Z$/i.test(end)
          ? end
          : start.replace(/\d{8}T\d{6}/i, end.slice(end.lastIndexOf(':') + 1)))
      const length = last ? DateTime.durationUntil(ok(startIn(last)))(ok(startIn(start))) : stated()
      return ok(readTimes(lines)).flatMap(({ series, holds }) =>
        [...ok(Recurrence.intervals(length, ok(Interval.atZone(viewer)(days)))(series))]
          .filter(({ start }) => holds(start))
          .map(Interval.inZone(viewer))
          .map(ok),
      )
    })

  /** Whether a series still has the occurrence that an event stands in for. */
  const stillHas = (
    main: Component,
    lines: readonly string[],
  ): Result<(event: Component) => boolean> => {
    const read = (all: readonly string[]): Result<Recurrence[]> =>
      isTimed(main)
        ? Result.pipe(readTimes(all), (readings) => readings.map(({ series }) => series))
        : Result.pipe(readDays(all), (series) => [series])
    return Result.pipe(read(lines), (wholes) => (event: Component) => {
      const ids = read([lines[0] ?? '', ...linesOf(event, 'recurrence-id', 'rdate')])
      return (
        E.isLeft(ids) ||
        wholes.some((whole, at) =>
          ids.right[at]?.include.some((id) => Recurrence.includes(id)(whole)),
        )
      )
    })
  }

  return { occurrences, stillHas }
}
