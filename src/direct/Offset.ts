export * from '../Offset.js'
