export * from '../Pattern.js'
