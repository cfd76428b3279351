export type { TimeZone } from './data/zoned.js'
export * from './ops/time-zone.js'
