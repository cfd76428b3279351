export type { Interval } from './data/interval.js'
export * from './ops/interval.js'
export * from './codecs/interval.js'
