import { once } from 'node:events'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { root, runTool } from '../../tooling/workspace.js'

const folder = fileURLToPath(new URL('.', import.meta.url))
const types = { '': 'text/html', '.js': 'text/javascript', '.css': 'text/css' }

const html = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Drawer among kits</title>
<link rel="stylesheet" href="main.css">
<div id="root"></div>
<script src="main.js"></script>`

/** Resolves to a map from file name to contents. */
async function bundle(kit) {
  const { outputFiles } = await build({
    absWorkingDir: folder,
    entryPoints: { main: `./pages/${kit}` },
    outdir: '/',
    bundle: true,
    write: false,
    minifyWhitespace: true,
    jsx: 'automatic',
    // Its paths lead to the drawer's source.
    tsconfig: join(root, 'tsconfig.base.json'),
    // The drawer and the kits share this folder's copy of each framework.
    alias: { react: 'react', 'react-dom': 'react-dom', vue: 'vue/dist/vue.esm-bundler.js' },
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
  })
  return new Map([['', html], ...outputFiles.map(({ path, text }) => [`main${extname(path)}`, text])])
}

/** Installs the kits, and serves each page at `/<name>/`, bundled when first asked for. */
export default async function serve() {
  runTool(`pnpm --dir "${folder}" install --frozen-lockfile --prefer-offline`)
  const bundles = new Map()

  async function respond({ url }, response) {
    const [, kit, file] = /^\/([\w-]+)\/([\w.]*)/.exec(url) ?? []
    if (!kit) return response.writeHead(204).end()
    if (!bundles.has(kit)) bundles.set(kit, bundle(kit))
    const body = (await bundles.get(kit)).get(file)
    response.writeHead(200, { 'content-type': types[extname(file)], 'cache-control': 'max-age=3600' })
    response.end(body)
  }

  const server = createServer((request, response) =>
    respond(request, response).catch((error) => response.writeHead(500).end(String(error.stack))),
  )
  await once(server.listen(0, '127.0.0.1'), 'listening')
  process.env.E2E_URL = `http://127.0.0.1:${server.address().port}`
  return () => server.close().closeAllConnections()
}
