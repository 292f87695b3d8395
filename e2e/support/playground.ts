import { execFile } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import AxeBuilder from '@axe-core/playwright'
import { preview } from 'vite'
import { expect } from '../harness/index.ts'

export const root = fileURLToPath(new URL('../../apps/playground', import.meta.url))
const vite = fileURLToPath(new URL('../../node_modules/vite/bin/vite.js', import.meta.url))

export const exampleNames = readdirSync(join(root, 'examples'), { recursive: true })
  .filter((path) => /^(App\.\w+|page\.html)$/.test(basename(path)))
  .map(dirname)
  .sort()

/** Builds the playground with the frameworks' development builds, which warn, and serves it. */
export async function servePlayground() {
  const outDir = mkdtempSync(join(tmpdir(), 'drawer-playground-'))
  await promisify(execFile)(process.execPath, [vite, 'build', '--outDir', outDir, '--minify', 'false'], {
    cwd: root,
    env: { ...process.env, NODE_ENV: 'development' },
  })
  const server = await preview({
    configFile: false,
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  })
  return {
    url: server.resolvedUrls.local[0],
    async close() {
      await server.close()
      rmSync(outDir, { recursive: true })
    },
  }
}

export async function expectAccessible(page, check = expect) {
  // Legacy mode spares a second page for each scan. Each frame holds an example, which has its own scan.
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().options({ iframes: false }).analyze()
  check(violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html.slice(0, 120))}`)).toEqual(
    [],
  )
}

/** The drawer with this name, once it has come to rest. */
export async function atRest(scope, name) {
  const drawer = scope.getByRole('dialog', { name })
  await expect(drawer).toHaveAttribute('data-phase', 'open')
  return drawer
}

/** Flicks a drawer by its handle. A negative distance is upwards. */
export async function flick(app, drawer, y) {
  const box = await drawer.locator('[data-drawer-handle]').boundingBox()
  await app.pointer.down({ x: box.x + box.width / 2, y: box.y + box.height / 2 })
  await app.pointer.move({ y }, { speed: 0.8 })
  await app.pointer.up()
}
