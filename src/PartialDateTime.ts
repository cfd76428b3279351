export type { PartialDateTime } from './data/partial.js'
export * from './ops/partial-date-time.js'
export * from './ops/partial/matching.js'
export * from './codecs/partial-date-time.js'
