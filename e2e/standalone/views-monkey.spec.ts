import { eventually, expect, FAST, SLOW, test } from '../harness/index.ts'
import { firstSeed, handsOn, seeded, viewports } from '../support/monkey.ts'
import { expectView, withViewsAndRiders } from '../support/views.ts'

const STEPS = 60
const STEPS_BETWEEN_CHECKS = 10
const kinds = ['react', 'vue', 'svelte', 'solid', 'dom', 'element']

const options = {
  direction: ['bottom', 'bottom', 'right', 'center'],
  snapPoints: [undefined, [0.5, 1], ['content']],
  motion: [false, {}, { duration: 200 }],
  modal: [true, true, false],
}

function nextAct({ below, pick }) {
  const option = pick(Object.keys(options))
  const pointer = pick(['finger', 'finger', 'mouse'])
  // A multiple of 3 goes sideways.
  const distance = pick([3 * below(80), below(500) - 250])
  const drag = ['drag', pointer, 'views', distance, pick([SLOW, FAST])]
  return pick([
    ...Array(3).fill(['about', pick(['ada', 'cy'])]),
    ...Array(4).fill(['navigate', 'push', pick(['limits', 'about', 'menu'])]),
    ...['up', 'release', 'cancel', 'hold'].map((end) => [...drag, end]),
    ['navigate', 'pop'],
    ['navigate', 'replace', pick(['limits', 'about'])],
    ['tap', pointer, pick(['next', 'back', 'trigger'])],
    ['set', 'a', { [option]: pick(options[option]) }],
    ['key', pick(['Escape', 'Tab', 'Enter'])],
    ['resize', pick(viewports)],
    ['go', pick([-1, -1, -2, 1])],
  ])
}

/** Left alone, an open drawer shows the last view of its path alone, with an entry for each, and its rider on top. */
function faultsAtRest() {
  const { helpers } = stage.drawers.a
  const isOpen = probe.phase('a') === 'open'
  const views = probe.all('[data-drawer-view]')
  const seen = views.filter((view) => view.checkVisibility({ visibilityProperty: true }))
  const ridden = -parseFloat(getComputedStyle(probe.find('#rider')).translate.split(' ')[1] ?? 0)
  const faults = {
    'still moving': (!isOpen && probe.phase('a') !== 'closed') || probe.animations().length,
    'the wrong view shows': seen.map(({ id }) => id).join() !== (isOpen ? helpers.path.at(-1) : ''),
    'the view is inert': seen[0]?.closest('[inert]'),
    'the view is out of place':
      seen[0] && Math.abs(probe.rect(seen[0]).left - probe.rect(seen[0].parentNode).left) > 1,
    'the history is wrong': (isOpen ? helpers.path.length : 0) !== (history.state?.['drawer.v1']?.step ?? 0),
    'the rider is out of step': Math.abs(ridden - (helpers.frame?.visible ?? 0)) > 1,
    'the value outlasts it': !isOpen && helpers.value !== undefined,
  }
  return Object.keys(faults).filter((name) => faults[name])
}

/** An exit may end just before the call. */
const unlessClosed = (error) => expect(error.message).toContain('no View is mounted')

for (const [index, kind] of kinds.entries()) {
  const seed = firstSeed + index

  test.describe(() => {
    test.use({ kind })

    test(`${STEPS} random acts on views leave the page as it was: ${kind}, seed ${seed}`, async ({
      app,
      page,
    }) => {
      test.slow()
      const drawer = await app.load(withViewsAndRiders({}))
      // Entries for Back to use up, so that it never leaves the document.
      await page.evaluate(() => {
        for (let count = 0; count < 20; count++) history.pushState(null, '')
      })
      await drawer.open()
      await drawer.call('close')
      await drawer.expectClosed()
      await app.frames()
      const before = await app.pageState()

      const hands = {
        ...handsOn(app),
        about: (value) => page.evaluate((value) => stage.open('drawer-a', value), value),
        navigate: async (...args) =>
          (await drawer.isOnScreen()) && drawer.navigate(...args).catch(unlessClosed),
      }
      const [random, acts] = [seeded(seed), []]
      const story = () => `after\n${acts.map((act) => JSON.stringify(act)).join('\n')}\n`
      for (let step = 1; step <= STEPS; step++) {
        const [name, ...args] = acts[acts.push(nextAct(random)) - 1]
        await hands[name](...args)
        if (step % STEPS_BETWEEN_CHECKS) continue
        await hands.liftAll()
        await eventually(() => page.evaluate(faultsAtRest), story()).toEqual([])
      }
      expect((await drawer.events('pathChange')).length, 'changes of path').toBeGreaterThan(3)

      await hands.resize(viewports[0])
      await hands.about('ada')
      await drawer.call('close')
      await drawer.expectClosed()
      await eventually(app.pageState, story()).toEqual(before)
      await hands.about('ada')
      await expectView(drawer, 'menu')
    })
  })
}
