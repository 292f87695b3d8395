// The same apps and the same input on vaul and on our entry. What differs on purpose is in vaul-differences.spec.ts.
import { edges, expect, test } from '../harness/index.ts'
import { CONTAINED, FLOATING, FULL, FULL_HEIGHT, showVaulApp } from './vaul-app.ts'

/** Attributes that only we set. */
const ADDED = /^(data-(drawer-.*|unstyled|phase|direction|snap-index|depth|modal)|aria-(modal|label))$/
/** How each holds the page and moves the drawer. What comes of those is compared. */
const MEANS = /^(style|inert|aria-hidden|data-aria-hidden)$/

const closing = (edge, px) =>
  ({ bottom: { y: px }, top: { y: -px }, left: { x: -px }, right: { x: px } })[edge]

function readParts() {
  const named = (id) => document.getElementById(id)?.textContent.slice(0, 5)
  const describe = (element) => ({
    tag: element.localName,
    rect: probe.rect(element),
    opacity: getComputedStyle(element).opacity,
    offset: parseFloat(element.style.getPropertyValue('--snap-point-height')) || 0,
    attributes: Object.fromEntries(
      [...element.attributes].flatMap(({ name, value }) => {
        // Ids are generated, so what they lead to is compared.
        if (!/^(id|aria-(controls|labelledby|describedby))$/.test(name)) return [[name, value]]
        return named(value) ? [[name, named(value)]] : []
      }),
    ),
  })
  const parts = [...document.querySelectorAll('[data-part], [data-vaul-handle-hitarea]')]
  return Object.fromEntries(parts.map((element) => [element.dataset.part ?? 'hit area', describe(element)]))
}

/** The arguments of each callback's calls. Of a drag's many moves, the last. */
function byCallback(calls) {
  const found = {}
  for (const [name, ...args] of calls)
    found[name] = name === 'onDrag' ? [args] : [...(found[name] ?? []), args]
  return found
}

function expectSame(ours, vaul, step) {
  expect.soft(Object.keys(ours.parts).sort(), step).toEqual(Object.keys(vaul.parts).sort())
  for (const [name, theirs] of Object.entries(vaul.parts)) {
    const mine = ours.parts[name] ?? theirs
    const where = `${step}: ${name}`
    const comparable = ({ tag, opacity, attributes }) => ({
      tag,
      opacity,
      attributes: Object.fromEntries(
        Object.entries(attributes).filter(([key]) => !ADDED.test(key) && !MEANS.test(key)),
      ),
    })
    expect.soft(comparable(mine), where).toEqual(comparable(theirs))
    const off = Object.keys(theirs.rect).filter(
      (side) => !(Math.abs(mine.rect[side] - theirs.rect[side]) <= 1),
    )
    expect
      .soft(off, `${where} is at ${JSON.stringify(mine.rect)}, not ${JSON.stringify(theirs.rect)}`)
      .toEqual([])
    expect.soft(mine.offset, `${where} --snap-point-height`).toBeNear(theirs.offset)
  }

  // We do not apply the 16 px in which a drag is recognised. That is at most this share of any distance here.
  const [myShare, theirShare] = [ours, vaul].map(({ calls }) => calls.onDrag?.[0].pop() ?? 0)
  expect.soft(myShare, `${step}: percentageDragged`).toBeNear(theirShare, 16 / 200)
  expect.soft(ours.calls, `${step}: callbacks`).toEqual(vaul.calls)
}

/** Each step is a method of the user with its arguments, after whether the drawer is open once it is done. */
function same(title, fixture, props, steps) {
  test(title, async ({ app }) => {
    const seen = { vaul: [], ours: [] }
    for (const library of ['vaul', 'ours']) {
      const user = await showVaulApp(app, library, fixture, props)
      for (const [open, action, ...args] of steps) {
        await user[action](...args)
        // That vaul also calls onRelease for a tap is one of the differences.
        const compared = action === 'tap' && library === 'vaul' ? /^(?!onRelease)/ : /./
        expect(await user.isOpen(), `open on ${library} after ${action} ${JSON.stringify(args)}`).toBe(open)
        seen[library].push({
          parts: await app.page.evaluate(readParts),
          calls: byCallback(await user.calls(compared)),
        })
      }
    }
    steps.forEach((step, index) => expectSame(seen.ours[index], seen.vaul[index], `${index} ${step[1]}`))
  })
}

const [OPEN, CLOSED] = [true, false]
const opens = [OPEN, 'tap', 'trigger']

for (const direction of edges) {
  same(`from the ${direction}`, 'sheet', { root: { direction } }, [
    opens,
    [OPEN, 'drag', 'blank', closing(direction, 60)],
    [CLOSED, 'drag', 'blank', closing(direction, 130)],
  ])

  if (direction === 'bottom') continue
  const root = { direction, snapPoints: [0.4, '300px', 1] }
  same(`snap points from the ${direction}`, 'controlled', { root, place: FULL[direction] }, [
    opens,
    [OPEN, 'set', 'setPoint', '300px'],
  ])
}

same(
  'snap points',
  'sheet',
  { root: { snapPoints: ['200px', 0.5, 1], fadeFromIndex: 1 }, place: FULL_HEIGHT },
  [opens, [OPEN, 'drag', 'title', { y: -170 }], [OPEN, 'tap', 'handle'], [CLOSED, 'tap', 'handle'], opens],
)

same(
  'snap points on short Content, and preventCycle',
  'sheet',
  { root: { snapPoints: ['600', 1] }, handle: { preventCycle: true } },
  [opens, [OPEN, 'tap', 'handle']],
)

for (const direction of ['bottom', 'right']) {
  same(`nested, from the ${direction}`, 'nested', { root: { direction } }, [
    opens,
    [OPEN, 'tap', 'inner-trigger'],
    [OPEN, 'press', 'Escape'],
  ])
}

same('non-modal', 'sheet', { root: { modal: false } }, [
  opens,
  [OPEN, 'tap', 'page'],
  [CLOSED, 'press', 'Escape'],
])

same('non-dismissible', 'sheet', { root: { dismissible: false } }, [
  opens,
  [OPEN, 'press', 'Escape'],
  [OPEN, 'tap', 'overlay'],
  [OPEN, 'tap', 'close'],
  [OPEN, 'drag', 'blank', { y: 200 }],
])

same('controlled', 'controlled', {}, [
  opens,
  [OPEN, 'drag', 'no-drag', { y: 150 }],
  [CLOSED, 'tap', 'overlay'],
])

same('handle only', 'sheet', { root: { handleOnly: true } }, [
  opens,
  [OPEN, 'drag', 'blank', { y: 200 }],
  [CLOSED, 'drag', 'handle', { y: 200 }],
])

same('closeThreshold', 'sheet', { root: { closeThreshold: 0.1 } }, [
  opens,
  [CLOSED, 'drag', 'blank', { y: 70 }],
])

same('in a container', 'contained', { root: { snapPoints: [0.5, 1] }, place: CONTAINED }, [
  opens,
  [OPEN, 'tap', 'handle'],
])

same(
  "in Portal's container, which confines nothing",
  'contained',
  { root: { snapPoints: [0.5, 1] }, place: FULL_HEIGHT, portalOnly: true },
  [opens],
)

same('a scaled background', 'sheet', { root: { shouldScaleBackground: true } }, [
  opens,
  [CLOSED, 'tap', 'close'],
])

same('prevented events', 'sheet', { prevent: ['onEscapeKeyDown', 'onInteractOutside'] }, [
  opens,
  [OPEN, 'press', 'Escape'],
  [OPEN, 'tap', 'overlay'],
])

same('open from the start', 'sheet', { root: { defaultOpen: true, direction: 'right' }, place: FLOATING }, [
  [OPEN, 'rest'],
])

same('asChild, with no Portal', 'own elements', {}, [
  opens,
  [OPEN, 'tap', 'prevented'],
  [CLOSED, 'tap', 'close'],
])

for (const direction of ['bottom', 'right']) {
  same(`in shadcn/ui's manner, from the ${direction}`, 'shadcn', { root: { direction } }, [
    opens,
    [CLOSED, 'tap', 'overlay'],
  ])
}

for (const library of ['vaul', 'ours']) {
  test.describe(`on ${library}`, () => {
    test('a drag sets the class, and onClose comes before onOpenChange', async ({ app }) => {
      const user = await showVaulApp(app, library, 'sheet')
      const content = app.page.locator('[data-part=content]')
      await user.tap('trigger')
      await user.pull('blank', { y: 50 })
      await expect(content).toContainClass('vaul-dragging')
      await user.release()
      await expect(content).not.toContainClass('vaul-dragging')
      await user.calls()
      await user.tap('close')
      expect(await user.names(/^on(Close|OpenChange|AnimationEnd)$/)).toEqual([
        'onClose',
        'onOpenChange',
        'onAnimationEnd',
      ])
    })

    test('a parent that refuses hears of the close, and the drawer stays', async ({ app }) => {
      const user = await showVaulApp(app, library, 'controlled', { refuse: true })
      await user.tap('trigger')
      await user.calls()
      await user.tap('close')
      expect(await user.calls(/^on(Close|OpenChange)$/)).toEqual([['onClose'], ['onOpenChange', false]])
      expect((await user.rect('content')).top).toBe(400)
    })

    test('autoFocus takes the first control, and onCloseAutoFocus can keep focus from going back', async ({
      app,
    }) => {
      const user = await showVaulApp(app, library, 'form', {
        root: { autoFocus: true },
        prevent: ['onCloseAutoFocus'],
      })
      await user.tap('trigger')
      expect(await user.focused()).toBe('close')
      await user.press('Escape')
      expect(await user.focused()).toBeUndefined()
    })

    test('the entrance starts at --initial-transform', async ({ app }) => {
      await showVaulApp(app, library, 'sheet', { root: { direction: 'right' }, place: FLOATING })
      const start = await app.page.evaluate(async () => {
        part('trigger').click()
        while (!part('content')?.getAnimations().length) await probe.frame()
        part('content').getAnimations()[0].currentTime = 0
        return probe.rect(part('content')).left
      })
      expect(start).toBeNear(390 - 8 + 40)
    })

    test('the page turns black behind the wrapper, unless told not to', async ({ app }) => {
      const colours = []
      for (const root of [{}, { setBackgroundColorOnScale: false }, { noBodyStyles: true }]) {
        const user = await showVaulApp(app, library, 'sheet', {
          root: { ...root, shouldScaleBackground: true, defaultOpen: true },
        })
        await user.rest()
        colours.push(await app.page.evaluate(() => getComputedStyle(document.body).backgroundColor))
      }
      expect(colours).toEqual(['rgb(0, 0, 0)', 'rgba(0, 0, 0, 0)', 'rgba(0, 0, 0, 0)'])
    })
  })
}
