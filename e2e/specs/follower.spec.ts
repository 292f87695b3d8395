import { eventually, exhaustive, expect, test } from '../harness/index.ts'
import { node } from '../support/views.ts'

const css =
  '#controls { position: fixed; z-index: 1; left: 0; bottom: 0; width: 40px; height: 40px; background: #f00 }'

/** It rides on the drawer's top edge, and fades out between 300 and 400 px. */
const riding = ({ visible }) => ({
  translate: `0 ${-visible}px`,
  opacity: Math.min(1, Math.max(0, (400 - visible) / 100)),
})

const overMap = (options?, styles = riding) => ({
  beside: [node('Follower', { id: 'controls', styles })],
  options: { modal: false, snapPoints: [200, 600], ...options },
  parts: { overlay: false },
  body: [{ type: 'rows' }],
  page: { css },
})

const LONG = { duration: 10_000, easing: 'linear' }

/** Blocks the page with a synchronous request, until the route that this returns is fulfilled. */
function holdMainThread(page) {
  return new Promise((resolve) => {
    page.route('**/hold', resolve, { times: 1 }).then(() =>
      page.evaluate(() =>
        setTimeout(() => {
          const request = new XMLHttpRequest()
          request.open('GET', '/hold', false)
          request.send()
        }),
      ),
    )
  })
}

const gap = async (drawer) => 800 - (await drawer.shown()) - (await drawer.rect('#controls')).bottom
const opacity = async (drawer) => Number(await drawer.style('#controls', 'opacity'))

test('it keeps step at rest, in a drag and in flight, with no render', async ({ app }) => {
  const drawer = await app.load(overMap())
  expect((await drawer.rect('#controls')).bottom).toBe(800)
  await drawer.open()
  expect(await gap(drawer)).toBeNear(0)

  await drawer.drag(50)
  const updates = await app.updates()
  await drawer.move(100)
  expect(await drawer.shown()).toBeNear(350)
  expect(await gap(drawer)).toBeNear(0)
  expect(await opacity(drawer)).toBeNear(0.5, 0.02)
  expect(await app.updates()).toBe(updates)
  await drawer.release()
  await drawer.expectOpen(200)

  await drawer.set({ motion: {} })
  await app.freeze()
  await drawer.call('snapTo', 600)
  for (const px of [290, 330, 410]) {
    const shown = await drawer.seekToShown(px)
    expect(await gap(drawer)).toBeNear(0)
    expect(await opacity(drawer)).toBeNear(riding({ visible: shown }).opacity, 0.04)
  }
  await app.thaw()
  await drawer.set({ motion: false })
  await drawer.call('close')
  await drawer.expectClosed()
  expect([(await drawer.rect('#controls')).bottom, await opacity(drawer)]).toEqual([800, 1])
})

test('it needs no frame loop', exhaustive, async ({ app, page }) => {
  const drawer = await app.open(overMap())
  await drawer.set({ motion: LONG })
  await app.freeze()
  await drawer.call('snapTo', 600)
  await drawer.seek(500)
  const asked = await page.evaluate(async () => {
    const request = requestAnimationFrame
    let count = 0
    window.requestAnimationFrame = (callback) => (count++, request(callback))
    for (let frame = 0; frame < 5; frame++) await new Promise(request)
    return count
  })
  expect(asked).toBe(0)
  expect(await gap(drawer)).toBeNear(0)
})

test('it keeps step while the main thread is blocked', exhaustive, async ({ app, page }) => {
  const drawer = await app.open({
    ...overMap({}, ({ visible }) => ({ translate: `0 ${-visible}px` })),
    parts: { overlay: false, content: { style: 'background: #00f; border-radius: 0' } },
  })
  await drawer.set({ motion: LONG })
  await drawer.call('snapTo', 600)
  await eventually(drawer.shown).toBeGreaterThan(201)

  // A screencast shows what the compositor draws meanwhile.
  const pictures = []
  app.cdp.on('Page.screencastFrame', ({ data, sessionId }) => {
    pictures.push(data)
    app.cdp.send('Page.screencastFrameAck', { sessionId }).catch(() => {})
  })
  await app.cdp.send('Page.startScreencast', { format: 'png', everyNthFrame: 6 })
  const request = await holdMainThread(page)
  pictures.length = 0
  await eventually(() => pictures.length).toBeGreaterThan(3)
  const blocked = pictures.slice(1)
  await request.fulfill()
  await app.cdp.send('Page.stopScreencast')

  const edges = await page.evaluate(
    (pictures) =>
      Promise.all(
        pictures.map(async (data) => {
          const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${data}`)).blob())
          const context = new OffscreenCanvas(1, image.height).getContext('2d')
          context.drawImage(image, -4, 0)
          const { data: bytes } = context.getImageData(0, 0, 1, image.height)
          const rows = Array.from({ length: image.height }, (_, y) => bytes.slice(y * 4, y * 4 + 3))
          const first = (channel) => rows.findIndex((row) => row[channel] > 200 && row[1] < 50)
          return { controls: first(0), content: first(2) }
        }),
      ),
    blocked,
  )
  expect(edges.at(-1).content).toBeLessThan(edges[0].content)
  for (const { controls, content } of edges) expect(content - controls).toBeNear(40, 2)
})

test('one inside the drawer follows too, by any property', exhaustive, async ({ app }) => {
  const styles = ({ visible }) => ({ borderRadius: `${visible / 100}px`, '--myShare': visible / 600 })
  const drawer = await app.open({ inside: [node('Follower', { id: 'inner', styles }, 'Inner')], size: 600 })
  expect(await drawer.style('#inner', 'border-radius')).toBe('6px')
  expect(await drawer.style('#inner', '--myShare')).toBe('1')
  await drawer.drag(-200)
  expect(await drawer.style('#inner', 'border-radius')).toBe('4px')
})

test('new styles take over, and those of the old ones go', exhaustive, async ({ app }) => {
  const drawer = await app.open(overMap())
  await drawer.update({ beside: [node('Follower', { id: 'controls', styles: () => ({ opacity: 0.25 }) })] })
  await eventually(() => opacity(drawer)).toBe(0.25)
  expect((await drawer.rect('#controls')).bottom).toBe(800)
})

test('styles that throw are reported, and the drawer works', exhaustive, async ({ app }) => {
  app.expectProblem(/No styles/)
  const drawer = await app.open(
    overMap({}, () => {
      throw new Error('No styles')
    }),
  )
  await drawer.pull(300)
  await drawer.expectOpen(600)
  await drawer.close()
})
