import { eventually, expect, FAST, SLOW, test } from '../harness/index.ts'
import { firstSeed, handsOn, seeded, viewports } from '../support/monkey.ts'
import { installOthers } from '../support/other-libraries.ts'
import { button, expectFocus, expectPageLive, field, focused, scrollY } from '../support/page.ts'

const STEPS = 80
const STEPS_BETWEEN_CHECKS = 16
const kinds = ['react', 'react', 'vue', 'svelte', 'solid', 'dom', 'dialog', 'element']

const rows = [{ type: 'rows', count: 30 }]
const scenario = {
  page: {
    height: 3000,
    scrollY: 500,
    background: true,
    bars: true,
    blocks: [button('page-button', { style: 'position: sticky; top: 130px' })],
    // The monkey itself cannot scroll the page, so any scrolling is the drawers' fault.
    css: 'html { touch-action: none; user-select: none } #app { height: 60px }',
  },
  drawers: [
    {
      options: { snapPoints: [0.5, 1], scaleBackground: true, history: true },
      body: rows,
      footer: [field('note')],
      drawers: [
        { size: 500, options: { history: true }, body: rows, drawers: [{ options: { direction: 'right' } }] },
      ],
    },
    { options: { open: false, direction: 'left', history: true }, parts: { swipeArea: true } },
    { portal: false, parts: { content: { keepMounted: true } } },
  ],
}
const ids = [...'abcde']

const options = {
  direction: ['bottom', 'top', 'left', 'right', 'center', { '(min-width: 500px)': 'end', default: 'bottom' }],
  snapPoints: [undefined, [0.5, 1], ['content'], [200, '60%', -40], ['20rem', 0.9]],
  motion: [false, {}, { duration: 40 }, { duration: 200 }],
  modal: [true, true, false],
  modalFrom: [undefined, 1],
  dismissible: [true, false],
  draggable: [true, true, false],
  scaleBackground: [true, false],
  exposeProgress: [true, false],
  history: [true, true, false],
  media: [undefined, undefined, '(max-width: 500px)'],
}
/** One random act, as `[name, ...arguments]`. It depends on the seed alone, never on what the page shows. */
function nextAct({ below, pick }) {
  const option = pick(Object.keys(options))
  const pointer = pick(['finger', 'finger', 'mouse'])
  const target = pick(['handle', 'body', 'overlay', 'title'])
  const drag = ['drag', pointer, target, below(700) - 400, pick([SLOW, FAST])]
  return pick([
    ...Array(3).fill(['call', pick(ids), 'open']),
    ...Array(2).fill(['tap', pointer, 'trigger']),
    ...Array(2).fill(['set', pick(ids), { [option]: pick(options[option]) }]),
    ...['up', 'release', 'cancel', 'hold'].map((end) => [...drag, end]),
    ['tap', pointer, pick(['close', 'handle', 'overlay'])],
    ['call', pick(ids), 'close'],
    ['key', pick(['Escape', 'Tab', 'Shift+Tab', 'Enter'])],
    ['resize', pick(viewports)],
    ['remount', pick(ids)],
    ['go', pick([-1, -1, -2, 1])],
  ])
}

/** Left alone, every drawer comes to rest in view or closed, and the page is held exactly while one is modal. */
function faultsAtRest() {
  const contents = probe.all('[data-drawer-content]').filter((content) => content.checkVisibility())
  const modal = contents.some((content) => content.hasAttribute('data-modal'))
  const inView = ({ left, right, top, bottom }) =>
    right > 1 && bottom > 1 && left < innerWidth - 1 && top < innerHeight - 1
  const top = contents.filter(({ dataset }) => dataset.depth === '0')
  const withEntry = Object.entries(stage.drawers).filter(
    ([id, { view }]) => view.options.history && probe.phase(id) === 'open',
  )
  const faults = {
    'still moving': contents.some(({ dataset }) => dataset.phase !== 'open') || probe.animations().length,
    'open out of view': !contents.map(probe.rect).every(inView),
    'not one on top': top.length !== Math.min(contents.length, 1),
    'the top one is inert': top[0]?.closest('[inert]'),
    'the lock is wrong': modal !== (getComputedStyle(document.body).overflow === 'hidden'),
    'inert is wrong': modal !== !!probe.find('#page-button').closest('[inert]'),
    'the history is wrong': withEntry.length !== (history.state?.['drawer.v1']?.step ?? 0),
    'the page has scrolled': scrollY !== 500,
  }
  return Object.keys(faults).filter((name) => faults[name])
}

for (const [index, kind] of kinds.entries()) {
  const seed = firstSeed + index

  test.describe(() => {
    // The monkey makes the mistakes that the development build warns of.
    test.use({ kind, build: 'default' })

    test(`${STEPS} random acts leave the page as it was: ${kind}, seed ${seed}`, async ({ app, page }) => {
      test.slow()
      const first = await app.load(scenario)
      // Entries for Back to use up, so that it never leaves the document.
      await page.evaluate(() => {
        for (let count = 0; count < 35; count++) history.pushState(null, '')
      })
      // Frameworks add their own listeners on first use, and keep them.
      await first.open()
      await first.close()
      await app.frames()
      const otherActs = await page.evaluate(installOthers)
      const [before, listeners] = [await app.pageState(), await app.listeners()]

      const [random, hands, acts] = [seeded(seed), handsOn(app), []]
      const story = () => `after\n${acts.map((act) => JSON.stringify(act)).join('\n')}\n`
      const perform = ([name, ...args]) => (acts.push([name, ...args]), hands[name](...args))
      const meddler = seeded(-seed)
      for (let step = 1; step <= STEPS; step++) {
        if (!meddler.below(2)) await perform(['other', meddler.pick(otherActs)])
        await perform(nextAct(random))
        if (step % STEPS_BETWEEN_CHECKS) continue
        await hands.liftAll()
        await page.evaluate(() => others.endAll())
        await eventually(() => page.evaluate(faultsAtRest), story()).toEqual([])
        // So that the next acts have something to work on.
        if (step < STEPS) await perform(['call', 'a', 'open'])
      }
      const phases = await page.evaluate(() => stage.log.map(({ phase }) => phase))
      expect(phases.filter((phase) => phase === 'dragging').length, 'drags that took hold').toBeGreaterThan(1)

      const heldFocus = await page.evaluate(() => !!probe.find('[data-drawer-content][data-modal]'))
      await hands.resize(viewports[0])
      for (const id of ids) await hands.call(id, 'close')
      await eventually(app.pageState, story()).toEqual(before)
      await eventually(() => page.evaluate(faultsAtRest), story()).toEqual([])
      await eventually(async () => (await app.listeners()).sort(), story()).toEqual(listeners.sort())
      if (heldFocus) expect(await focused(app), story()).toMatch(/^trigger|#page-button/)

      // A flick on the page leaves Chromium with a fling, and the next tap only stops that.
      await hands.tap('finger', 'overlay')
      await expectPageLive(app)
      await first.set({ media: undefined, dismissible: true })
      await first.open()
      await expectFocus(app, 'content a')
      await page.keyboard.press('Escape')
      await first.expectClosed()
      await expectFocus(app, 'trigger a')

      // All of them begin over an open drawer, and outlast it.
      await first.open()
      for (const name of otherActs) await hands.other(name)
      await hands.call('a', 'close')
      await first.expectClosed()
      await page.evaluate(() => others.endAll())
      await eventually(app.pageState, story()).toEqual(before)
      // The compositor knows that the page scrolls again once it has drawn a frame, which a screenshot waits for.
      await app.colourAt({ x: 0, y: 0 })
      await app.mouse.wheel({ x: 200, y: 400 }, { y: 200 })
      await eventually(() => scrollY(app)).toBe(700)
    })
  })
}
