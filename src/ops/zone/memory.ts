// A zone's offsets, learned a block of time at once where that block is asked about often.
import { cached } from '../../data/cache.js'
import type { PlatformZone } from './platform-offsets.js'
import type { Rules } from './rules.js'

/** 32 days. */
const BLOCK = 2_764_800

/** Searching a block takes about this many calls to `Intl`, so it is put off until as many are spent. */
const DIRECT_ANSWERS = 16

/** Across all zones: about 5,700 years' worth. */
const MAX_BLOCKS = 65_536

/** Each zone keeps this many blocks at hand, about 90 years' worth. It is a power of two, so a mask finds a slot. */
const SLOTS = 1024

/** One offset throughout, or the offset that holds until a transition and what follows it. */
type Block = number | { readonly offset: number; readonly until: number; readonly then: Block }

interface Entry {
  asked: number
  block?: Block
}

/** More than all the instants have, so that a zone's number and a block's make one key. */
const BLOCKS_IN_RANGE = 2 ** 24

const entryOf = /* @__PURE__ */ cached<number, Entry>(MAX_BLOCKS, (): Entry => ({ asked: 0 }))

let zoneCount = 0

const learn = (zone: PlatformZone, from: number, to: number): Block => {
  const offset = zone.offsetAt(from)
  const until = zone.changeAfter(from, to) ?? to
  return until > from && until < to ? { offset, until, then: learn(zone, until, to) } : offset
}

export const remembering = (zone: PlatformZone): Rules => {
  const serial = zoneCount++
  // In front of the map, which is slower to ask: the latest block for each low part of an index.
  const indexes: number[] = []
  const latest: Block[] = []
  const offsetAt = (seconds: number): number => {
    const index = Math.floor(seconds / BLOCK) | 0
    const slot = index & (SLOTS - 1)
    if (indexes[slot] !== index) {
      const entry = entryOf(serial * BLOCKS_IN_RANGE + index)
      if (++entry.asked <= DIRECT_ANSWERS) return zone.offsetAt(seconds)
      latest[slot] = entry.block ??= learn(zone, index * BLOCK, (index + 1) * BLOCK)
      indexes[slot] = index
    }
    let block = latest[slot] as Block
    while (typeof block !== 'number') block = seconds < block.until ? block.offset : block.then
    return block
  }
  return { id: zone.id, offsetAt }
}
