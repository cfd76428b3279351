export * from '../CivilError.js'
