import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Plugin, ViteDevServer } from 'vite'

const BASE = '/manual/'
const root = fileURLToPath(new URL('../manual', import.meta.url))

/** Serves the manual from the playground's dev server. VitePress starts when a page of it is first asked for. */
export function manual(): Plugin {
  let started: Promise<ViteDevServer> | undefined

  async function start({ httpServer, config }: ViteDevServer) {
    const { createServer, resolveConfig } = await import('vitepress')
    const options = {
      base: BASE,
      middlewareMode: true,
      hmr: { server: httpServer! },
      watch: config.server.watch,
    }
    const site = { ...(await resolveConfig(root)), cacheDir: join(config.cacheDir, 'manual') }
    return createServer(root, options, undefined, site)
  }

  return {
    name: 'manual',
    apply: 'serve',
    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        if (`${request.url}/` === BASE) return response.writeHead(302, { location: BASE }).end()
        if (!request.url?.startsWith(BASE)) return next()
        ;(started ??= start(server)).then(({ middlewares }) => middlewares(request, response, next), next)
      })
    },
    closeBundle: async () => (await started)?.close(),
  }
}
