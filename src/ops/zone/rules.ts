import { SECONDS_PER_DAY } from '../../data/calendar/clock.js'
import { timeZoneError } from '../../data/errors.js'
import { bisect } from '../../data/math.js'
import { nearestMillis } from '../../data/records/date-time.js'
import type { Failure } from '../../data/result.js'

/** A zone or a fixed offset, ready for use. */
export interface Rules {
  readonly id: string | null
  readonly offsetAt: (epochSeconds: number) => number
}

/**
 * The one assumption about zone data: two transitions of a zone are more than two days apart. So
 * equal offsets this far apart have no transition between them. `npm run check:zones` tests it.
 */
export const MIN_TRANSITION_GAP = 172_800

/** Transitions are learned 32 days at a time, which takes 17 calls to `Intl` where there is none. */
const BLOCK = 2_764_800

/** Across all zones: about 5,700 years' worth. */
const MAX_BLOCKS = 65_536

/** One offset throughout, or the offset that holds until a transition and what follows it. */
type Block = number | { readonly offset: number; readonly until: number; readonly then: Block }

const filled = /* @__PURE__ */ new Set<Map<number, Block>>()
let blockCount = 0

/** `GMT`, `GMT+09:00`, `GMT+9` or `UTC−0330`, at the end of a text or before its minute. */
const SHOWN_OFFSET = /(?:GMT|UTC)(?:([+−-])(\d\d?)(?::?(\d\d))?(?::?(\d\d))?)?(?![\w:+−-])/

/** `NaN` where the platform writes it in no known way. */
const ask = (format: Intl.DateTimeFormat, seconds: number): number => {
  const found = SHOWN_OFFSET.exec(format.format(nearestMillis(seconds)))
  if (!found) return NaN
  const [, sign = '+', hour = 0, minute = 0, second = 0] = found
  const size = Number(hour) * 3600 + Number(minute) * 60 + Number(second)
  return (sign === '+' ? size : -size) | 0
}

const learn = (format: Intl.DateTimeFormat, from: number, to: number, offset: number): Block => {
  for (let at = from + MIN_TRANSITION_GAP; at <= to; at += MIN_TRANSITION_GAP) {
    const next = ask(format, at)
    if (Object.is(next, offset)) continue
    const until = bisect(at - MIN_TRANSITION_GAP, at, (seconds) => ask(format, seconds) !== offset)
    return { offset, until, then: learn(format, at, to, next) }
  }
  return offset
}

/** The offsets of the zone that `format` shows, each block of time asked of `Intl` only once. */
export const offsetsFrom = (format: Intl.DateTimeFormat): Rules['offsetAt'] => {
  const known = new Map<number, Block>()
  const remember = (index: number): Block => {
    if (++blockCount > MAX_BLOCKS) {
      filled.forEach((blocks) => blocks.clear())
      filled.clear()
      blockCount = 1
    }
    const from = index * BLOCK
    const block = learn(format, from, from + BLOCK, ask(format, from))
    filled.add(known.set(index, block))
    return block
  }
  // In front of the map, which is slower to ask: the latest block for each low part of an index.
  const indexes = new Int32Array(1024).fill(2 ** 30)
  const latest = new Array<Block>(1024).fill(0)
  return (seconds) => {
    const index = Math.floor(seconds / BLOCK) | 0
    const slot = index & 1023
    if (indexes[slot] !== index) latest[slot] = known.get(index) ?? remember(index)
    indexes[slot] = index
    let block = latest[slot] as Block
    while (typeof block !== 'number') block = seconds < block.until ? block.offset : block.then
    return block
  }
}

export const fixedRules = (offset: number): Rules => ({ id: null, offsetAt: () => offset })

export const unreadableZone = (id: string): Failure =>
  timeZoneError('unknown', id, 'has offsets that this platform writes in an unknown way')

/** The offsets before and after the one transition, if any, that can bear on a local time. */
export const offsetBefore = (rules: Rules, local: number): number =>
  rules.offsetAt(local - SECONDS_PER_DAY)

export const offsetAfter = (rules: Rules, local: number): number =>
  rules.offsetAt(local + SECONDS_PER_DAY)

/** The offset that a wall time is reckoned by: the one before a transition, unless only the next fits. */
export const offsetOfWall = (rules: Rules, local: number): number => {
  const before = offsetBefore(rules, local)
  const after = offsetAfter(rules, local)
  if (before === after || rules.offsetAt(local - before) === before) return before
  return rules.offsetAt(local - after) === after ? after : before
}
