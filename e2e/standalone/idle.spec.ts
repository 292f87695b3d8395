import { eventually, expect, test } from '../harness/index.ts'

/** Counts each call that would leave something running, in `window.calls`. */
function countCalls() {
  window.calls = {}
  const request = requestAnimationFrame
  probe.frame = () => new Promise(request)
  const count = (owner, method, name = method) => {
    const original = owner[method]
    owner[method] = function (...args) {
      calls[name] = (calls[name] ?? 0) + 1
      return original.apply(this, args)
    }
  }
  for (const timer of ['requestAnimationFrame', 'requestIdleCallback', 'setTimeout', 'setInterval'])
    count(window, timer)
  for (const { prototype, name } of [ResizeObserver, MutationObserver, IntersectionObserver])
    count(prototype, 'observe', name)
  count(MediaQueryList.prototype, 'addEventListener', 'media listener')
}

const calls = (app) => app.page.evaluate(() => calls)

/** How many XState actors have been made since the last time of asking, by V8's count of calls. */
async function newActors({ cdp }) {
  const { result } = await cdp.send('Profiler.takePreciseCoverage')
  const functions = result.flatMap((script) => script.functions)
  return functions.find(({ functionName }) => functionName === 'createActor')?.ranges[0].count ?? 0
}

/** Mounts so many closed Roots, and says what that has cost. */
async function mountClosed(app, count, drawer = {}) {
  const drawers = Array.from({ length: count }, (_, index) => ({ id: `n${index}`, ...drawer }))
  await app.load({ page: { mounted: false }, drawers })
  await app.page.evaluate(countCalls)
  await app.cdp.send('Profiler.enable')
  await app.cdp.send('Profiler.startPreciseCoverage', { callCount: true })
  await app.page.evaluate(() => stage.mount())
  await app.frames()
  return { listeners: await app.listeners(), calls: await calls(app), actors: await newActors(app) }
}

for (const kind of ['react', 'vue', 'svelte', 'solid']) {
  test.describe(() => {
    test.use({ kind, isolated: true })

    test(`1,000 closed Roots add no global listener, observer, timer or actor: ${kind}`, async ({ app }) => {
      test.slow()
      // What the framework adds is not ours. Svelte and Solid listen for clicks from the first button on.
      const baseline = await mountClosed(app, 1, { mounted: kind === 'svelte' || kind === 'solid' })
      const withMany = await mountClosed(app, 1000)
      expect(await app.page.evaluate(() => probe.all('[data-drawer-trigger]').length)).toBe(1000)
      expect(withMany).toEqual({ ...baseline, actors: 0 })

      // The same counts do see a drawer that opens.
      await app.drawer('n0').open()
      expect(await newActors(app)).toBe(1)
      expect(await app.listeners()).toContain('window keydown')
      await eventually(() => calls(app)).toHaveProperty('ResizeObserver')
    })
  })
}

/** What the page asks for by itself in the course of 30 frames. */
async function activity(app) {
  await app.page.evaluate(() => void (window.calls = {}))
  await app.frames(30)
  return app.page.evaluate(() => ({ ...calls, animations: probe.animations().length }))
}

/** Keeps the timers that have yet to fire in `window.timers`. */
function trackTimers() {
  window.timers = new Set()
  const { setTimeout, setInterval, clearTimeout } = window
  window.setTimeout = (task, delay) => {
    const id = setTimeout(() => (timers.delete(id), task()), delay)
    return (timers.add(id), id)
  }
  window.setInterval = (...args) => {
    const id = setInterval(...args)
    return (timers.add(id), id)
  }
  window.clearTimeout = window.clearInterval = (id) => (timers.delete(id), clearTimeout(id))
}

const busiest = {
  options: { snapPoints: [0.5, 'content'], scaleBackground: true, exposeProgress: true },
  listen: ['frame'],
  helpers: ['frame', 'scrollEdge', 'keyboardHeight'],
  body: [{ type: 'rows' }],
  footer: [{ text: 'Footer' }],
  drawers: [{}],
}

const rests = {
  'once open': () => {},
  'after a drag that scrolled its list': (drawer) => drawer.pull(500, { from: '#row-2' }),
  'under another drawer': (drawer) => drawer.app.drawer('b').open(),
}

for (const [when, reach] of Object.entries(rests)) {
  test(`at rest ${when} it runs no frame loop, timer or animation`, async ({ app, page }) => {
    const drawer = await app.load({ page: { background: true }, drawers: [busiest] })
    await page.evaluate(trackTimers)
    await page.evaluate(countCalls)
    await drawer.open()
    await reach(drawer)
    await drawer.expectOpen()
    expect(await calls(app)).toHaveProperty('requestAnimationFrame')

    await eventually(() => activity(app)).toEqual({ animations: 0 })
    expect(await page.evaluate(() => timers.size), 'timers that are waiting').toBe(0)
  })
}
