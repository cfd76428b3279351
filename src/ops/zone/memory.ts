// A zone's offsets, learned a block of time at once where that block is asked about often.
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

/** More than the number of zones, about 600, so that a block and a zone make one key. */
const MAX_ZONES = 4096

/** One offset throughout, or the offset that holds until a transition and what follows it. */
type Block = number | { readonly offset: number; readonly until: number; readonly then: Block }

interface Entry {
  asked: number
  block?: Block
}

/** By a number that is made of the zone and the block. */
const entries = /* @__PURE__ */ new Map<number, Entry>()
let zoneCount = 0

const newEntry = (key: number): Entry => {
  if (entries.size >= MAX_BLOCKS) entries.clear()
  const entry = { asked: 0 }
  entries.set(key, entry)
  return entry
}

const learn = (zone: PlatformZone, from: number, to: number): Block => {
  const offset = zone.offsetAt(from)
  const until = zone.changeAfter(from, to) ?? to
  return until > from && until < to ? { offset, until, then: learn(zone, until, to) } : offset
}

export const remembering = (zone: PlatformZone): Rules => {
  // Each name is loaded once.
  const serial = zoneCount++
  // In front of the map, which is slower to ask: the latest block for each low part of an index.
  const indexes: number[] = []
  const latest: Block[] = []
  const offsetAt = (seconds: number): number => {
    const index = Math.floor(seconds / BLOCK) | 0
    const slot = index & (SLOTS - 1)
    if (indexes[slot] !== index) {
      const key = index * MAX_ZONES + serial
      const entry = entries.get(key) ?? newEntry(key)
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
