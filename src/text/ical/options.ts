import { mustBe } from '../../data/errors.js'
import { checkBag } from '../../data/keys.js'
import type { Zone } from '../../data/records/zone.js'
import { flatMap, map, type Result } from '../../data/result.js'
import { readOptionalZone, readZoneTable } from '../../ops/zone/lookup.js'
import type { Rules } from '../../ops/zone/rules.js'

/** Options of `Recurrence.fromICal` and of its codec. */
export interface ICalOptions {
  /** What a `TZID` stands for, as in `{ 'W. Europe Standard Time': 'Europe/Berlin' }`. */
  readonly zones?: Readonly<Record<string, Zone>> | undefined
  /**
   * The calendar's own zone. If the start is a date or a local time, instants in the text are
   * converted to this zone. If the guard takes only a `DateTime`, a local start is placed in it.
   */
  readonly zone?: Zone | undefined
  /** Whether the start occurs, and uses up one of the count, even where it does not fit the rule, as in calendar programs. In rrule.js it does not. Where that matters, `fromICal` needs this option, and the codec takes `false`. */
  readonly keepStart?: boolean | undefined
  /** What happens to a time that the zone skips. Default `'later'`. */
  readonly gap?: 'later' | 'skip' | undefined
}

/** The options, read, and the guard that picks the type. */
export interface ICalSettings extends Pick<ICalOptions, 'keepStart' | 'gap'> {
  readonly is: (value: unknown) => boolean
  readonly zones: ReadonlyMap<string, Rules>
  readonly zone: Rules | undefined
}

export const readICalOptions = (
  is: ICalSettings['is'],
  options: ICalOptions = {},
): Result<ICalSettings> =>
  (typeof is === 'function' ? undefined : mustBe('is', 'a guard such as DateTime.is', is)) ??
  checkBag('options', options, {
    zones: true,
    zone: true,
    keepStart: [true, false],
    gap: ['later', 'skip'],
  }) ??
  flatMap(readZoneTable('zones', options.zones), (zones) =>
    // Key by key, since a spread that adds keys is slow.
    map(readOptionalZone(options.zone), (zone) => ({
      is,
      zones,
      zone,
      keepStart: options.keepStart,
      gap: options.gap,
    })),
  )
