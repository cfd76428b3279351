export * from '../Locale.js'

// The types in its signatures.
export type { Literal } from '../text/iso/literals.js'
