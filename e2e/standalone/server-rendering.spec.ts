import { expect, test } from '../harness/index.ts'
import { buildApp, frameworks } from './server-rendering.ts'

const common = { snapPoints: [0.5, 1], motion: { duration: 40 } }
const cases = {
  closed: { options: common, portal: true },
  'open, in place': { options: { ...common, defaultOpen: true }, portal: false },
  'open, portalled': { options: { ...common, defaultOpen: true }, portal: true },
  'open, on an edge that only the browser knows': {
    options: { ...common, defaultOpen: true, direction: { '(min-width: 1px)': 'top', default: 'bottom' } },
    portal: false,
  },
}

const placed = {
  'by default, at a point': { defaultOpen: true, snapPoints: [0.5, 1], id: 'a"b</style>' },
  'by its parent, at its own size': { open: true },
  'on a side, over a live page': { open: true, direction: 'left', snapPoints: [200, 300], modalFrom: 300 },
}

const html = ({ head = '', body }) => `<!doctype html>
<html lang="en">
<head>
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Rendered on a server</title>
${head}<script type="module" src="client.js"></script>
</head>
<body><main>${body}</main></body>
</html>`

test.use({ isolated: true })

for (const framework of frameworks) {
  test.describe(`${framework} renders on a server and hydrates`, () => {
    // In one worker, which builds the app once.
    test.describe.configure({ mode: 'default' })
    let built
    test.beforeAll(async () => {
      test.setTimeout(120_000)
      built = await buildApp(framework)
    })

    /** Goes to the page that the server makes of these props. */
    async function serve(page, props, headers?) {
      const { responses, warnings } = built.render(props)
      expect(warnings).toBe('')
      expect(responses[1], 'the second response').toEqual(responses[0])
      await page.route('**/served/page', (route) =>
        route.fulfill({ contentType: 'text/html', headers, body: html(responses[0]) }),
      )
      await page.route('**/served/client.js', (route) =>
        route.fulfill({ contentType: 'text/javascript', body: built.client }),
      )
      await page.goto('/served/page')
    }

    for (const [name, options] of Object.entries(placed)) {
      test(`open ${name}, it is in place from the first paint and does not move`, async ({ app, page }) => {
        const props = { options: { motion: { duration: 400 }, ...options }, nonce: 'abc' }
        await serve(page, props, { 'content-security-policy': "style-src 'nonce-abc'" })
        const stop = await app.record(() => [
          probe.shown('a'),
          ...['title', 'close'].flatMap((name) => Object.values(probe.rect(probe.part('a', name)))),
          100 * getComputedStyle(probe.part('a', 'overlay')).opacity,
        ])
        await page.evaluate((props) => hydrate(props), props)
        await expect(app.drawer('a').part('content')).toHaveAttribute('style')
        await app.drawer('a').expectOpen()
        const [first, ...frames] = await stop()
        for (const frame of frames) expect(frame).toEqual(first.map((value) => expect.toBeNear(value)))
      })
    }

    test('with appear, it is hidden until it slides in', async ({ app, page }) => {
      const props = { options: { ...common, defaultOpen: true, appear: true } }
      await serve(page, props)
      await expect(app.drawer('a').part('content')).toBeHidden()
      await app.freeze()
      await page.evaluate((props) => hydrate(props), props)
      await app.drawer('a').seek(0)
      await app.drawer('a').expectShown(0)
      await app.thaw()
      await app.drawer('a').expectOpen(400)
    })

    for (const [name, props] of Object.entries(cases)) {
      test(name, async ({ app, page }) => {
        await serve(page, props)
        await expect(page.locator('style')).toHaveCount(props.portal ? 0 : 1)

        const [drawer, other] = [app.drawer('a'), app.drawer('b')]
        const open = !!props.options.defaultOpen
        const id = await drawer.part('trigger').getAttribute('aria-controls')
        await expect(drawer.part('trigger')).toHaveAttribute('aria-expanded', String(open))
        await expect(page.locator('output')).toHaveText(open ? 'open' : 'closed')
        await expect(page.getByRole('dialog', { name: 'Basket' })).toHaveCount(props.portal ? 0 : 1)
        const served = await page.evaluateHandle(() =>
          [...document.querySelectorAll('main *')].map((element) => [element, element.id]),
        )

        await page.evaluate((props) => hydrate(props), props)
        if (!open) {
          // Until it has hydrated, a tap does nothing.
          await expect
            .poll(() =>
              drawer.on(
                'trigger',
                (trigger) => (trigger.ariaExpanded === 'true' || trigger.click(), trigger.ariaExpanded),
              ),
            )
            .toBe('true')
        }
        await drawer.expectOpen(400)
        const replaced = await served.evaluate(
          (served) => served.filter(([element, id]) => !element.isConnected || element.id !== id).length,
        )
        expect(replaced, 'elements that were replaced or changed their id').toBe(0)
        await expect(drawer.part('content')).toHaveId(id)
        await expect(drawer.part('content')).toHaveAccessibleName('Basket')
        await expect(drawer.part('content')).toHaveAccessibleDescription('Two items')
        await expect(drawer.part('content')).toHaveAttribute(
          'data-direction',
          props.options.direction ? 'top' : 'bottom',
        )

        await drawer.flick(-125)
        await drawer.expectClosed()
        await expect(page.locator('output')).toHaveText('closed')
        await other.open()
        await expect(other.part('content')).not.toHaveId(id)
      })
    }
  })
}
