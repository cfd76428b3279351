export type { TimeWindow } from './data/interval.js'
export * from './ops/time-window.js'
