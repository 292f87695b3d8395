import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createServer } from 'vite'
import { expect, test } from '../harness/index.ts'
import { atRest, root } from '../support/playground.ts'

test.use({ isolated: true })

test('from a cold start, the dev server runs each framework and the manual, and never reloads the page', async ({
  page,
}) => {
  test.setTimeout(180_000)
  // An earlier test in this worker may have called Vite's `preview`, which leaves this at `production`.
  process.env.NODE_ENV = 'development'
  const cacheDir = mkdtempSync(join(tmpdir(), 'drawer-playground-'))
  const server = await createServer({
    root,
    cacheDir,
    logLevel: 'warn',
    server: { host: '127.0.0.1', port: 0, watch: null },
  })
  try {
    await server.listen()
    const [url] = server.resolvedUrls.local
    const messages = []
    page.on('websocket', (socket) =>
      socket.on('framereceived', ({ payload }) => messages.push(JSON.parse(payload).type)),
    )

    await page.goto(url)
    await page.getByRole('button', { name: 'Open a drawer' }).click()
    await atRest(page, 'Go on, throw it')
    for (const name of ['list', 'snap/vue', 'snap/svelte', 'snap/solid', 'snap/element']) {
      await page.goto(`${url}example.html?name=${name}`)
      await page.locator('[data-drawer-trigger]').click()
      await atRest(page, /./)
    }
    expect([...new Set(messages)]).toEqual(['connected'])

    // VitePress sends each page's data as a custom message.
    await page.goto(`${url}manual`)
    await page
      .frameLocator('iframe')
      .getByRole('button', { name: 'Open the cart' })
      .click({ timeout: 60_000 })
    await atRest(page.frameLocator('iframe'), 'Cart')
    expect(await (await fetch(`${url}llms.txt`)).text()).toContain('(docs/index.md)')
    expect(messages.filter((type) => type !== 'connected' && type !== 'custom')).toEqual([])
  } finally {
    await page.goto('about:blank')
    await server.close()
    rmSync(cacheDir, { recursive: true })
  }
})
