import { readFileSync } from 'node:fs'
import type { Plugin } from 'vite'

const FILE_NAME = 'r/drawer.json'

const item = () =>
  JSON.stringify({
    $schema: 'https://ui.shadcn.com/schema/registry-item.json',
    name: 'drawer',
    type: 'registry:ui',
    title: 'Drawer',
    description: 'A drawer and bottom sheet, built on @drawer/react.',
    dependencies: ['@drawer/react'],
    files: [
      {
        path: 'ui/drawer.tsx',
        type: 'registry:ui',
        content: readFileSync(new URL('drawer.tsx', import.meta.url), 'utf8'),
      },
    ],
  })

/** Serves drawer.tsx as a shadcn registry item, and adds that to a build. */
export const registry = (): Plugin => ({
  name: 'shadcn-registry',
  configureServer(server) {
    server.middlewares.use(server.config.base + FILE_NAME, (_, response) => {
      response.setHeader('content-type', 'application/json').end(item())
    })
  },
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: FILE_NAME, source: item() })
  },
})
