export type { Pattern } from './text/pattern/compile.js'
export * from './text/pattern.js'

// The types in its signatures.
export type { PatternOptions } from './text/pattern/compile.js'
