export * from './ops/chronology.js'
