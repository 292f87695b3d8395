import type { Plugin } from 'vite'
import { items } from './items.ts'

/** Serves the shadcn registry items, and adds them to a build. */
export const registry = (): Plugin => ({
  name: 'shadcn-registry',
  configureServer(server) {
    for (const [path, item] of Object.entries(items))
      server.middlewares.use(server.config.base + path, (_, response) => {
        response.setHeader('content-type', 'application/json').end(JSON.stringify(item()))
      })
  },
  generateBundle() {
    for (const [fileName, item] of Object.entries(items))
      this.emitFile({ type: 'asset', fileName, source: JSON.stringify(item()) })
  },
})
