export type { Interval } from './data/interval.js'
export * from './ops/interval.js'
export { fromIso, toIso } from './codecs/interval.js'
