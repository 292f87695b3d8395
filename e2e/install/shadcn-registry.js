import { once } from 'node:events'
import { createServer } from 'node:http'
import { items } from '../../apps/playground/registry/items.ts'

const NO_COLOURS = {
  inlineColors: { light: {}, dark: {} },
  cssVars: {},
  inlineColorsTemplate: '',
  cssVarsTemplate: '',
}

function emptyAnswer(url) {
  if (url.startsWith('/colors/')) return NO_COLOURS
  if (url.startsWith('/icons/')) return {}
  if (url.endsWith('/index.json')) return []
}

/** Serves our items while `use(url)` runs. It also stands in for the tool's own registry, as an empty one. */
export async function withRegistry(use) {
  const server = createServer(({ url }, response) => {
    const body = items[url.slice(1)]?.() ?? emptyAnswer(url)
    response.writeHead(body ? 200 : 404, { 'content-type': 'application/json' }).end(JSON.stringify(body))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  try {
    await use(`http://127.0.0.1:${server.address().port}`)
  } finally {
    server.close().closeAllConnections()
  }
}
