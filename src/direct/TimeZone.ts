export * from '../TimeZone.js'
