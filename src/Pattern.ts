export type { Pattern } from './text/pattern/compile.js'
export * from './text/pattern.js'

// The types in its signatures.
export type { NoOperators, Real } from './data/records/brand.js'
export type { PatternOptions, PatternRecord } from './text/pattern/compile.js'
