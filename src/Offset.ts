export type { Offset } from './data/zoned.js'
export * from './ops/offset.js'
export * from './codecs/offset.js'
