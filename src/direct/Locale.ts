export * from '../Locale.js'
