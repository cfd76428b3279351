// One cold job, timed from the first call that its process makes: node jobs.js LIBRARY INPUT
import { readFileSync } from 'node:fs'

export interface ColdLibrary {
  /** Minutes east of UTC. */
  readonly offset: (zone: string, millis: number) => number
  /** Makes the values off the clock, and gives what shows one. */
  readonly showing?: (zone: string, instants: number[]) => (index: number) => string
}

export interface ColdInput {
  readonly job: 'import' | 'offsets' | 'table'
  readonly zones: string[]
  readonly instants: number[]
}

const [library = '', file = ''] = process.argv.slice(2)
const { job, zones, instants } = JSON.parse(readFileSync(file, 'utf8')) as ColdInput

let start = performance.now()
const { default: own } = (await import(library)) as { default: ColdLibrary }
let answers: unknown[] = []
if (job === 'offsets') {
  start = performance.now()
  answers = instants.map((millis, index) => own.offset(zones[index] as string, millis))
} else if (job === 'table') {
  const show = own.showing?.(zones[0] as string, instants)
  // Making the values starts `Intl` for most libraries, and leaves garbage. All begin alike.
  new Intl.DateTimeFormat('en-US', { timeZone: zones[0] }).format(0)
  globalThis.gc?.()
  start = performance.now()
  answers = instants.map((_, index) => show?.(index))
}
console.log(JSON.stringify({ cost: performance.now() - start, answers }))
