// Serves the built site: preview.js [--port PORT]. VitePress's own server listens on every address.
import { parseArgs } from 'node:util'
import { preview } from 'vite'

const { values } = parseArgs({ options: { port: { type: 'string', default: '4173' } } })
const server = await preview({
  appType: 'mpa',
  build: { outDir: '.vitepress/dist' },
  preview: { host: '127.0.0.1', port: Number(values.port), strictPort: true },
})
console.log(`The site is at ${server.resolvedUrls.local[0]}`)
