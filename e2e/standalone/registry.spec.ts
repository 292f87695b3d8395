import { readFileSync } from 'node:fs'
import { createServer } from 'vite'
import { registry } from '../../apps/playground/registry/plugin.ts'
import { expect, test } from '../harness/index.ts'
import { tailwind } from '../support/tailwind.ts'

const source = readFileSync(new URL('../../apps/playground/registry/drawer.tsx', import.meta.url), 'utf8')

/** What a shadcn/ui project's theme makes of the item's colour classes. */
const THEME =
  '.bg-background{background:#fafafa}.text-muted-foreground{color:#666}*{border-color:#ddd!important}'

test('the dev server and the build serve the source as a registry item', async ({ request }) => {
  const server = await createServer({
    configFile: false,
    logLevel: 'error',
    plugins: [registry()],
    optimizeDeps: { noDiscovery: true },
    server: { host: '127.0.0.1', port: 0, watch: null, ws: false },
  })
  try {
    await server.listen()
    for (const base of [server.resolvedUrls.local[0], '/pages/registry/']) {
      expect(await (await request.get(`${base}r/drawer.json`)).json()).toMatchObject({
        name: 'drawer',
        type: 'registry:ui',
        dependencies: ['@drawer/react'],
        files: [{ path: 'ui/drawer.tsx', type: 'registry:ui', content: source }],
      })
    }
  } finally {
    await server.close()
  }
})

const cases = [
  [4, { direction: 'bottom' }, 776],
  [4, { direction: 'top' }, 776],
  [4, { direction: 'right' }, 390 * 0.85],
  [4, { snapPoints: [0.5, 1] }, 400],
  [3, { snapPoints: [0.5, 1] }, 400],
]

for (const [version, options, shown] of cases) {
  test(`the item works under Tailwind ${version} with ${JSON.stringify(options)}`, async ({ app, page }) => {
    const drawer = await app.visit('registry', { options: JSON.stringify(options) })
    await page.addStyleTag({ content: (await tailwind[version](source.replace(/[\s"']+/g, ' '))) + THEME })
    await page.getByRole('button', { name: 'Open' }).tap()
    await drawer.expectOpen(shown)
    await expect(page.getByRole('dialog', { name: 'Stations' })).toHaveCSS(
      'background-color',
      'rgb(250, 250, 250)',
    )
    await page.locator('[data-slot=drawer-body]').evaluate((body) => body.scrollTo(0, body.scrollHeight))
    await expect(page.getByText('Station 60')).toBeInViewport()
    const done = page.getByRole('button', { name: 'Done' })
    await expect(done).toBeInViewport({ ratio: 1 })
    await done.tap()
    await drawer.expectClosed()
  })
}
