import { mkdirSync, rmSync } from 'node:fs'
import { buildCode } from './build/code.js'
import { buildDeclarations } from './build/declarations.js'

rmSync('dist', { recursive: true, force: true })
for (const folder of ['esm', 'node', 'cjs']) mkdirSync(`dist/${folder}/direct`, { recursive: true })
await Promise.all([buildDeclarations(), buildCode()])
