export * from '../Pattern.js'

// The types in its signatures.
export type { NoOperators, Real } from '../data/records/brand.js'
export type { PatternRecord } from '../text/pattern/compile.js'
