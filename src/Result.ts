export type { Result } from './data/result.js'
export * from './ops/result.js'
