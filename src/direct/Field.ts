export * from '../Field.js'
