export type { Duration } from './data/duration.js'
export * from './ops/duration.js'
export * from './codecs/duration.js'
