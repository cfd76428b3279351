export * from '../Result.js'
