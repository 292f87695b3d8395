import { once } from 'node:events'
import { createServer } from 'node:http'
import { extname } from 'node:path'
import { bundleFixture, bundlePage } from './bundle.ts'

const types = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' }
const bundlers = { fixtures: bundleFixture, pages: bundlePage }
const bundles = new Map()

const fixtureHtml = (files) => `<!doctype html>
<html lang="en">
<head>
<meta name="viewport" content="width=device-width, initial-scale=1, viewport-fit=cover">
<title>Drawer fixture</title>
${[...files.keys()].flatMap((name) => (name.endsWith('.css') ? `<link rel="stylesheet" href="${name}">` : [])).join('')}
<script type="module" src="main.js"></script>
</head>
<body></body>
</html>`

async function respond(request, response) {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost')
  const [, build = 'development', group, name, path] =
    /^(?:\/(default))?\/(fixtures|pages)\/([\w-]+)\/(.*)$/.exec(pathname) ?? []
  if (!group) return response.writeHead(pathname === '/favicon.ico' ? 204 : 404).end()

  const key = `${build}/${group}/${name}`
  if (!bundles.has(key)) bundles.set(key, bundlers[group](name, build))
  const files = await bundles.get(key)

  const body = group === 'fixtures' && !path ? fixtureHtml(files) : files.get(path || 'index.html')
  if (body === undefined) return response.writeHead(404).end()
  const csp = searchParams.get('csp')
  response.writeHead(200, {
    'content-type': `${types[extname(path || 'index.html')] ?? 'application/octet-stream'}; charset=utf-8`,
    'cache-control': path ? 'max-age=3600, immutable' : 'no-store',
    ...(csp && { 'content-security-policy': csp }),
  })
  response.end(body)
}

/**
 * Serves each fixture and page, bundled when first asked for: one that fails to build harms no other.
 * Under `/default/` they have Drawer's default build.
 */
export default async function serve() {
  const server = createServer({ maxHeaderSize: 1e6 }, (request, response) =>
    respond(request, response).catch((error) => response.writeHead(500).end(String(error.stack))),
  )
  await once(server.listen(0, '127.0.0.1'), 'listening')
  process.env.E2E_URL = `http://127.0.0.1:${server.address().port}`
  return () => server.close().closeAllConnections()
}
