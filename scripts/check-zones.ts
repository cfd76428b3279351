// Holds the zone cache's one assumption against this platform's data, by asking `Intl` about every
// zone twice a day. No zone has a transition before 1840, and after 2090 all follow yearly rules.
import assert from 'node:assert/strict'
import { MIN_TRANSITION_GAP } from '../src/ops/zone/rules.js'

const STEP = 43_200_000
const [FROM, TO] = [Date.UTC(1840, 0), Date.UTC(2090, 0)]

let closest = { gap: Infinity, where: '' }
let count = 0
const zones = Intl.supportedValuesOf('timeZone')
for (const timeZone of zones) {
  const { format } = new Intl.DateTimeFormat('en-US', {
    timeZone,
    timeZoneName: 'longOffset',
    second: 'numeric',
  })
  // The second of the minute changes only with the offset.
  let [before, changedAt] = [format(FROM), -Infinity]
  for (let at = FROM; at < TO; at += STEP) {
    const now = format(at)
    if (now === before) continue
    if (at - changedAt < closest.gap)
      closest = {
        gap: at - changedAt,
        where: `${timeZone}, ${new Date(at).toISOString().slice(0, 10)}`,
      }
    ;[before, changedAt] = [now, at]
    count++
  }
}

console.log(
  `${count} transitions in ${zones.length} zones; the closest two are ${closest.gap / 86_400_000} days apart (${closest.where})`,
)
assert(count > 10_000, 'too few transitions were found for the scan to mean anything')
assert(
  closest.gap - STEP > MIN_TRANSITION_GAP * 1000,
  'two transitions are closer than the cache assumes',
)
