import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

let script

async function bundleIslands() {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('islands.tsx', import.meta.url))],
    bundle: true,
    write: false,
    minify: true,
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
  })
  return outputFiles[0].text
}

/** Renders one of `islands.tsx` into the element that `host` selects. */
export async function mountIsland(app, name, host, props = {}) {
  await app.page.evaluate((source) => void window.eval(source), await (script ??= bundleIslands()))
  await app.page.evaluate(
    ([name, host, props]) => islands.mount(name, probe.find(host), props),
    [name, host, props],
  )
  await app.frames()
}

/** What has been picked in the islands so far. */
export const chosen = (app) => app.page.evaluate(() => islands.chosen)
