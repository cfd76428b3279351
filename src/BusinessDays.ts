export * from './ops/business-days.js'
