import { eventually, expect, test } from '../harness/index.ts'
import { field } from '../support/page.ts'
import { expectView, withViewsAndRiders } from '../support/views.ts'

const scenario = {
  page: { height: 3000, background: true },
  options: { snapPoints: ['content', 1], scaleBackground: true, history: true },
  footer: [field('note')],
}

async function census(app) {
  await app.clearEvents()
  await app.frames()
  await app.cdp.send('HeapProfiler.collectGarbage')
  const { Nodes, JSEventListeners } = await app.metrics()
  return { nodes: Nodes, listeners: JSEventListeners }
}

const expectNoMoreThan = (app, before) =>
  eventually(async () => {
    const { nodes, listeners } = await census(app)
    return {
      nodes: Math.max(0, nodes - before.nodes),
      listeners: Math.max(0, listeners - before.listeners),
    }
  }, 'what has been added').toEqual({ nodes: 0, listeners: 0 })

/** Most cycles have no motion, and so wait for no frame. One in 25 is animated, and one in 25 unmounts it open. */
async function cycleByApi(count) {
  const drawer = stage.drawers.a
  async function until(phase) {
    do await scheduler.yield()
    while (probe.phase('a') !== phase && (await probe.frame()))
  }
  async function update(changes) {
    drawer.update(changes)
    await probe.frame()
  }
  for (let cycle = 0; cycle < count; cycle++) {
    const turn = cycle % 25
    if (turn < 2) await update({ mounted: true, options: { motion: turn ? false : { duration: 10 } } })
    drawer.call('open')
    await until('open')
    if (turn < 24) drawer.call('close')
    else await update({ mounted: false })
    await until('closed')
  }
  await update({ mounted: true })
}

/** A Back that is sent while the browser is still taking an entry away would go one step further. */
async function expectEntriesGone(drawer) {
  await drawer.expectClosed()
  await eventually(() => drawer.page.evaluate(() => history.state?.['drawer.v1']?.step ?? 0)).toBe(0)
}

async function cycle(drawer, count) {
  await drawer.page.evaluate(cycleByApi, count)
  for (const pointer of ['finger', 'mouse']) {
    await drawer.open()
    await drawer.using(pointer).flick(-200)
    await drawer.expectClosed()
  }
  await expectEntriesGone(drawer)
  await drawer.open()
  await drawer.page.evaluate(() => history.back())
  await drawer.expectClosed()
}

async function visitViews(drawer, count) {
  for (let visit = 0; visit < count; visit++) {
    await drawer.tap(visit % 2 ? '#row-ada' : '#row-cy')
    await expectView(drawer, 'menu')
    await drawer.navigate('push', 'limits')
    await drawer.navigate('push', 'about')
    await expectView(drawer, 'about')
    await drawer.page.evaluate(() => history.back())
    await expectView(drawer, 'limits')
    await drawer.call('close')
    await expectEntriesGone(drawer)
  }
}

// What could leak is nearly all in `@drawer/dom`, so the other adapters get fewer cycles.
const cycles = { react: 500, vue: 50, svelte: 50, solid: 50, dialog: 50, element: 50 }

for (const [kind, count] of Object.entries(cycles)) {
  test.describe(() => {
    // The counts are the whole process's, which would include the pages of earlier tests.
    test.use({ kind, isolated: true })

    test(`${count} cycles of opening and closing leave no node or listener: ${kind}`, async ({ app }) => {
      test.slow()
      const drawer = await app.load(scenario)
      await cycle(drawer, 25)
      await census(app)
      const before = await census(app)

      await drawer.open()
      expect((await census(app)).listeners).toBeGreaterThan(before.listeners)
      await drawer.close()

      await cycle(drawer, count)
      await expectNoMoreThan(app, before)
    })

    test(`visits to views, from several Triggers, leave no node or listener: ${kind}`, async ({ app }) => {
      const drawer = await app.load(withViewsAndRiders({ motion: { duration: 20 } }))
      await visitViews(drawer, 2)
      await census(app)
      const before = await census(app)
      await visitViews(drawer, 6)
      await expectNoMoreThan(app, before)
    })
  })
}
