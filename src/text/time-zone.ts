import type * as show from 'fp-ts/lib/Show.js'
import { asTimeZone } from '../data/records/arguments.js'
import type { TimeZone } from '../data/records/zone.js'

/**
 * The fp-ts `Show` of zones: the name.
 *
 * @category fp-ts instances
 */
export const Show: show.Show<TimeZone> = { show: (zone) => asTimeZone(zone).id }
