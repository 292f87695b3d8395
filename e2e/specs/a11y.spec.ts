import { createRequire } from 'node:module'
import { edges, eventually, exhaustive, expect, test } from '../harness/index.ts'
import { backButton } from '../support/keyboard.ts'
import {
  accessibilityTree,
  button,
  expectFocus,
  expectPageInert,
  expectStillOpen,
  field,
  focus,
  focusAfterEach,
  scrollY,
} from '../support/page.ts'
import { unless } from './scenarios.ts'

const require = createRequire(import.meta.url)
const axe = createRequire(require.resolve('@axe-core/playwright'))('axe-core')

/** Runs axe in the page itself: AxeBuilder opens a second page for each scan, which takes longer than the scan. */
async function violations({ page, cdp }) {
  if (!(await page.evaluate(() => 'axe' in window)))
    await cdp.send('Runtime.evaluate', { expression: axe.source })
  return page.evaluate(async () => {
    const { violations } = await window.axe.run({ resultTypes: ['violations'] })
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
  })
}

const node = async (app, role, name?) =>
  (await accessibilityTree(app)).find((node) => node.role === role && (!name || node.name === name))

test.describe('for a screen reader', () => {
  test('Content is a dialog named by Title and described by Description', async ({ app }) => {
    await app.open()
    expect(await node(app, 'dialog')).toMatchObject({ name: 'Title a', description: 'Description a' })
  })

  test('without Title and Description it refers to neither, and aria-label names it', async ({ app }) => {
    const drawer = await app.open({
      parts: { title: false, description: false, content: { 'aria-label': 'Filters' } },
    })
    expect(await node(app, 'dialog')).toMatchObject({ name: 'Filters', description: undefined })
    expect(await drawer.on('content', (content) => content.getAttribute('aria-describedby'))).toBeNull()
  })

  test('Trigger says what it opens, and whether that is open', async ({ app }) => {
    const drawer = await app.load({ options: { modal: false } })
    expect(await node(app, 'button', 'Open a')).toMatchObject({ hasPopup: 'dialog', expanded: false })
    await drawer.open()
    expect(await node(app, 'button', 'Open a')).toMatchObject({ hasPopup: 'dialog', expanded: true })
    const controlsContent = await drawer.on('trigger', (trigger) => {
      const content = probe.content('a')
      const controlled = document.getElementById(trigger.getAttribute('aria-controls'))
      return !!controlled && [content, content.getRootNode().host].includes(controlled)
    })
    expect(controlsContent).toBe(true)
    await drawer.close()
    expect(await node(app, 'button', 'Open a')).toMatchObject({ expanded: false })
  })

  test('a closed drawer that is kept mounted is not there', async ({ app }) => {
    const drawer = await app.open({ parts: { content: { keepMounted: true } } })
    await drawer.close()
    expect(await node(app, 'dialog')).toBeUndefined()
  })

  const full = { body: [{ type: 'rows' }], footer: [button('save')] }

  test('axe finds nothing, closed or open', async ({ app }) => {
    const drawer = await app.load({ ...full, options: { snapPoints: [0.5, 1] } })
    expect(await violations(app)).toEqual([])
    await drawer.open()
    await expectPageInert(app)
    expect(await violations(app)).toEqual([])
  })

  for (const direction of [...edges, 'start', 'end', 'center']) {
    for (const modal of [true, false]) {
      test(
        `axe finds nothing: ${direction}, modal ${modal}, alone and stacked`,
        exhaustive,
        async ({ app }) => {
          const options = { direction, modal }
          await app.open({ drawers: [{ ...full, options, drawers: [{ options }] }] })
          expect(await violations(app)).toEqual([])
          await app.drawer('b').open()
          expect(await violations(app)).toEqual([])
        },
      )
    }
  }
})

test.describe('focus', () => {
  const form = [field('first'), field('second')]

  test('moves to Content on opening, not to a field, and returns on closing, with no scrolling', async ({
    app,
  }) => {
    const drawer = await app.load({ page: { height: 3000 }, options: { snapPoints: [0.3, 1] }, body: form })
    await focus(drawer, '#page-button')
    await app.page.evaluate(() => scrollTo(0, 1000))
    await drawer.call('open')
    await drawer.expectOpen(240)
    await expectFocus(app, 'content a')
    expect(await scrollY(app)).toBe(1000)
    await drawer.close()
    await expectFocus(app, '#page-button')
    expect(await scrollY(app)).toBe(1000)
  })

  test('goes in and back to Trigger by keyboard alone', async ({ app, page }) => {
    const drawer = await app.load()
    await page.keyboard.press('Tab')
    await page.keyboard.press('Enter')
    await expectFocus(app, 'content a')
    await page.keyboard.press('Escape')
    await drawer.expectClosed()
    await expectFocus(app, 'trigger a')
  })

  test('returns to a Trigger that a click did not focus, as in Safari', exhaustive, async ({ app }) => {
    const drawer = await app.load()
    await drawer.on('trigger', (trigger) => trigger.click())
    await drawer.expectOpen()
    await drawer.close()
    await expectFocus(app, 'trigger a')
  })

  test('goes to an autofocus field', async ({ app }) => {
    const drawer = await app.open({ body: [field('first'), field('second', { autofocus: '' })] })
    await expectFocus(app, '#second')
    await drawer.close()
    await expectFocus(app, 'trigger a')
  })

  const choices = [
    ['a selector', '#second', '#page-button'],
    ['a function', () => probe.find('#second'), () => probe.find('#page-button')],
  ]
  for (const [kind, initialFocus, finalFocus] of choices) {
    test(
      `goes to initialFocus and finalFocus given as ${kind}`,
      unless(kind === 'a function'),
      async ({ app }) => {
        const drawer = await app.open({ body: form, options: { initialFocus, finalFocus } })
        await expectFocus(app, '#second')
        await drawer.close()
        await expectFocus(app, '#page-button')
      },
    )
  }

  test('goes to initialFocus and finalFocus given as elements', async ({ app, page }) => {
    const drawer = await app.load({ body: form, parts: { content: { keepMounted: true } } })
    await page.evaluate(() => {
      const options = { initialFocus: probe.find('#second'), finalFocus: probe.find('#page-button') }
      stage.drawers.a.update({ options })
    })
    await drawer.open()
    await expectFocus(app, '#second')
    await drawer.close()
    await expectFocus(app, '#page-button')
  })

  test('falls back to the defaults when those selectors match nothing', exhaustive, async ({ app }) => {
    const drawer = await app.open({ options: { initialFocus: '#missing', finalFocus: '#missing' } })
    await expectFocus(app, 'content a')
    await drawer.close()
    await expectFocus(app, 'trigger a')
  })

  test('stays where it is with initialFocus and finalFocus false', async ({ app }) => {
    const drawer = await app.load({ options: { modal: false, initialFocus: false, finalFocus: false } })
    await focus(drawer, '#page-button')
    await drawer.call('open')
    await drawer.expectOpen()
    await expectFocus(app, '#page-button')
    await drawer.close()
    await app.frames()
    await expectFocus(app, 'body')
  })

  test('wraps inside with Tab and Shift+Tab, past what cannot take it', async ({ app }) => {
    await app.open({
      parts: { handle: false },
      body: [
        field('first'),
        { shadow: true, children: [button('in-shadow')] },
        button('disabled', { attrs: { disabled: '' } }),
        button('hidden', { style: 'visibility: hidden' }),
        button('skipped', { attrs: { tabindex: -1 } }),
      ],
    })
    await expectFocus(app, 'content a')
    const stops = async (key, times) =>
      (await focusAfterEach(app, key, times)).filter((name) => name !== 'body a')
    expect((await stops('Tab', 5)).slice(0, 4)).toEqual(['close a', '#first', '#in-shadow', 'close a'])
    await focus(app.drawer('a'), 'close')
    expect(await stops('Shift+Tab', 2)).toEqual(['#in-shadow', '#first'])
  })

  const radio = (id, attrs?) => field(id, { type: 'radio', name: 'size', ...attrs })
  const endings = [
    ['a radio group', [radio('small', { checked: '' }), radio('large')], '#small'],
    [
      'a closed details',
      [{ tag: 'details', children: [{ tag: 'summary', id: 'more', text: 'More' }, button('inner')] }],
      '#more',
    ],
    ['a date field', [field('date', { type: 'date' })], '#date'],
    ['an iframe', [{ tag: 'iframe', attrs: { title: 'Card', srcdoc: '<input id="card">' } }], '#card'],
  ]
  for (const [name, body, last] of endings) {
    test(`wraps when the content ends in ${name}`, exhaustive, async ({ app }) => {
      await app.open({ parts: { handle: false, body: false }, body })
      await expectFocus(app, 'content a')
      const stops = await focusAfterEach(app, 'Tab', 7)
      expect([...new Set(stops)]).toEqual(['close a', last])
      expect(stops.lastIndexOf('close a')).toBeGreaterThan(0)
      if (last === '#date') expect(stops.slice(1, 4)).toEqual([last, last, last])
    })
  }

  test(
    'reaches a Body that scrolls and holds nothing to focus, so that keys can scroll it',
    exhaustive,
    async ({ app, page }) => {
      const drawer = await app.open({ parts: { handle: false }, size: 600, body: [{ type: 'rows' }] })
      expect(await drawer.on('body', (body) => body.tabIndex)).toBe(0)
      expect(await focusAfterEach(app, 'Tab', 2)).toEqual(['close a', 'body a'])
      await page.keyboard.press('PageDown')
      await eventually(drawer.scrollTop).toBeGreaterThan(100)
    },
  )

  test('stays on Content when nothing in it can take focus', exhaustive, async ({ app }) => {
    await app.open({ parts: { handle: false, close: false, body: false } })
    await expectFocus(app, 'content a')
    expect(await focusAfterEach(app, 'Tab', 2)).toEqual(['content a', 'content a'])
  })

  test('stays inside when the focused element is removed', exhaustive, async ({ app }) => {
    const drawer = await app.open({ parts: { handle: false }, body: [button('remove')] })
    await focus(drawer, '#remove')
    await drawer.on('#remove', (element) => element.remove())
    expect(await focusAfterEach(app, 'Tab', 1)).toEqual(['close a'])
  })

  test('is trapped in a non-modal drawer by trapFocus, until that is switched off', async ({ app }) => {
    const drawer = await app.open({
      parts: { handle: false, body: false },
      options: { modal: false, trapFocus: true },
    })
    await expectFocus(app, 'content a')
    expect(await focusAfterEach(app, 'Shift+Tab', 2)).toEqual(['close a', 'close a'])
    await drawer.set({ trapFocus: false })
    expect(await focusAfterEach(app, 'Shift+Tab', 1)).not.toEqual(['close a'])
  })

  test('can leave a modal drawer with trapFocus: false', exhaustive, async ({ app }) => {
    const player = button('player', { attrs: { 'data-drawer-keep-active': '' } })
    await app.open({
      page: { blocks: [player] },
      parts: { handle: false, body: false },
      options: { trapFocus: false },
    })
    await expectFocus(app, 'content a')
    expect(await focusAfterEach(app, 'Shift+Tab', 3)).toContain('#player')
  })
})

test.describe('Escape', () => {
  test('closes it mid-drag, and the finger then moves nothing', async ({ app, page }) => {
    const drawer = await app.open({ size: 600 })
    await drawer.drag(-100)
    await page.keyboard.press('Escape')
    await drawer.expectClosed()
    await drawer.move(100)
    await drawer.release()
    expect(await drawer.isOnScreen()).toBe(false)
    expect(await drawer.openChanges()).toEqual([[false, 'escape']])
  })

  test('does not close it during IME composition', async ({ app, page }) => {
    const drawer = await app.open({ body: [field('name')] })
    await drawer.tap('#name')
    await app.cdp.send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 })
    await page.keyboard.press('Escape')
    await expectStillOpen(drawer)

    await app.cdp.send('Input.insertText', { text: '日' })
    await page.keyboard.press('Escape')
    await drawer.expectClosed()
  })

  test(
    'does not close it when it ends a composition, as Safari reports that',
    exhaustive,
    async ({ app }) => {
      const drawer = await app.open({ body: [field('name')] })
      await drawer.tap('#name')
      await app.cdp.send('Input.dispatchKeyEvent', {
        type: 'rawKeyDown',
        key: 'Escape',
        windowsVirtualKeyCode: 229,
      })
      await expectStillOpen(drawer)
    },
  )

  for (const method of ['preventDefault', 'stopPropagation']) {
    test(
      `is left to a control inside that calls ${method}`,
      unless(method === 'preventDefault'),
      async ({ app, page }) => {
        const drawer = await app.open({ body: [field('search')] })
        await drawer.on(
          '#search',
          (input, method) => input.addEventListener('keydown', (event) => event[method]()),
          method,
        )
        await drawer.tap('#search')
        await page.keyboard.press('Escape')
        await expectStillOpen(drawer)
      },
    )
  }

  test('closes one drawer when the key is held down', exhaustive, async ({ app, page }) => {
    const lower = await app.open({ drawers: [{ drawers: [{}] }] })
    await app.drawer('b').open()
    await page.keyboard.down('Escape')
    await app.drawer('b').expectClosed()
    await page.keyboard.down('Escape')
    await page.keyboard.up('Escape')
    await expectStillOpen(lower)
  })
})

test.describe("Android's Back", () => {
  test('closes the top drawer, then the next, and leaves the URL and history alone', async ({
    app,
    page,
  }) => {
    const lower = await app.load({ drawers: [{ drawers: [{}] }] })
    const upper = app.drawer('b')
    const back = await backButton(app)
    const place = () => page.evaluate(() => [location.href, history.length, history.state])
    const before = await place()
    await lower.open()
    await upper.open()
    expect(await place()).toEqual(before)

    await back()
    await upper.expectClosed()
    expect((await upper.openChanges()).at(-1)).toEqual([false, 'back'])
    await expectStillOpen(lower)
    await back()
    await lower.expectClosed()
    expect(await place()).toEqual(before)
  })

  test(
    'closes only the top one of two that opened with no tap between them',
    exhaustive,
    async ({ app, page }) => {
      const lower = await app.load({ drawers: [{}, {}] })
      const back = await backButton(app)
      await page.evaluate(async () => {
        for (const id of ['a', 'b']) await stage.run(id, 'call', ['open'])
      })
      await app.drawer('b').expectOpen()
      await back()
      await app.drawer('b').expectClosed()
      await expectStillOpen(lower)
      await back()
      await lower.expectClosed()
    },
  )

  test('still works after a close was refused', exhaustive, async ({ app }) => {
    const drawer = await app.load()
    const back = await backButton(app)
    await drawer.open()
    await drawer.update({ parent: { open: 'cancel' } })
    await back()
    await eventually(drawer.openChanges).toContainEqual([false, 'back'])
    await drawer.expectOpen()
    await drawer.update({ parent: { open: 'accept' } })
    await back()
    await drawer.expectClosed()
  })

  test('closes nothing with closeOnEscape: false', exhaustive, async ({ app }) => {
    const drawer = await app.load({ options: { closeOnEscape: false } })
    const back = await backButton(app)
    await drawer.open()
    await back()
    await expectStillOpen(drawer)
  })
})
