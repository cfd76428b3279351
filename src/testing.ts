import * as arbitrary from './testing/arbitrary.js'
import * as oracle from './testing/oracle.js'

export { arbitrary, oracle }
export type { Bounds } from './testing/bounds.js'
