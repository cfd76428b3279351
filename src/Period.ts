export type { Period } from './data/period.js'
export * from './ops/period.js'
export * from './codecs/period.js'
