import { once } from 'node:events'
import { createServer } from 'node:http'
import { items } from '../../apps/playground/registry/items.ts'

/** Serves our items while `use(url)` runs. It also stands in for the tool's own registry, as an empty one. */
export async function withRegistry(use) {
  const server = createServer(({ url }, response) => {
    const body = items[url.slice(1)]?.() ?? (url.endsWith('/index.json') ? [] : undefined)
    response.writeHead(body ? 200 : 404, { 'content-type': 'application/json' }).end(JSON.stringify(body))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  try {
    await use(`http://127.0.0.1:${server.address().port}`)
  } finally {
    server.close().closeAllConnections()
  }
}
