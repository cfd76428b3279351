export * from '../Chronology.js'
