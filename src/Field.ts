export * from './ops/field.js'
