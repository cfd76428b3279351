// Writes the API reference to docs/api.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { REFERENCE } from './reference/pages.js'

rmSync('docs/api', { recursive: true, force: true })
mkdirSync('docs/api', { recursive: true })
for (const [name, text] of Object.entries(REFERENCE)) writeFileSync(`docs/api/${name}`, text)
console.log(`${Object.keys(REFERENCE).length} pages written to docs/api`)
