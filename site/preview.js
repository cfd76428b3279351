// Serves the built site: preview.js [--port PORT]. VitePress's own server listens on every address.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { preview } from 'vite'

const { values } = parseArgs({ options: { port: { type: 'string', default: '4173' } } })
const BUILT = '.vitepress/dist'

/** It runs after Vite has looked for a file, and has turned the address of a page into its path. */
const notFound = (request, response, next) => {
  const { pathname } = new URL(request.url, 'http://site')
  if (pathname.endsWith('.html') && existsSync(join(BUILT, pathname))) return next()
  response
    .writeHead(404, { 'content-type': 'text/html' })
    .end(readFileSync(join(BUILT, '404.html')))
}

const server = await preview({
  plugins: [
    {
      name: 'not-found',
      configurePreviewServer:
        ({ middlewares }) =>
        () =>
          middlewares.use(notFound),
    },
  ],
  appType: 'mpa',
  build: { outDir: BUILT },
  preview: { host: '127.0.0.1', port: Number(values.port), strictPort: true },
})
console.log(`The site is at ${server.resolvedUrls.local[0]}`)
