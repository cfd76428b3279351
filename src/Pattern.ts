export type { Pattern } from './codecs/pattern/compile.js'
export * from './codecs/pattern/public.js'

// The types in its signatures.
export type { PatternOptions } from './codecs/pattern/compile.js'
