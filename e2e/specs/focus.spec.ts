import { eventually, exhaustive, expect, test } from '../harness/index.ts'
import {
  button,
  expectFocus,
  expectPageInert,
  field,
  focus,
  focusAfterEach,
  scrollY,
} from '../support/page.ts'
import { plain, rows, unless } from './scenarios.ts'

test.describe('the Tab trap', () => {
  const twoStops = { parts: { handle: false, body: false }, body: [button('last')] }
  const children = (drawer) => drawer.on('content', (content) => content.childElementCount)

  for (const [key, from, end] of [
    ['Tab', '#last', 'lastElementChild'],
    ['Shift+Tab', 'close', 'firstElementChild'],
  ]) {
    // Firefox moves focus in a later task than the keydown. A key with no default action leaves time to look.
    test(`waits for focus to move, however long after ${key}`, unless(key === 'Tab'), async ({ app }) => {
      const drawer = await app.open(twoStops)
      await focus(drawer, from)
      const before = await children(drawer)
      await drawer.on(
        from,
        (element, shiftKey) =>
          element.dispatchEvent(
            new KeyboardEvent('keydown', { key: 'Tab', shiftKey, bubbles: true, composed: true }),
          ),
        key !== 'Tab',
      )
      await app.frames(3)
      expect(await children(drawer)).toBe(before + 1)
      await drawer.on('content', (content, end) => content[end].focus(), end)
      await expectFocus(app, key === 'Tab' ? 'close a' : '#last')
      expect(await children(drawer)).toBe(before)
    })
  }

  test('leaves nothing in Content once focus has moved', exhaustive, async ({ app, page }) => {
    const drawer = await app.open(twoStops)
    const before = await children(drawer)
    await page.keyboard.down('Tab')
    await expectFocus(app, 'close a')
    expect(await children(drawer)).toBe(before)
    await page.keyboard.up('Tab')
  })

  test('wraps from a control that keeps its keys to itself', exhaustive, async ({ app }) => {
    const drawer = await app.open(twoStops)
    await drawer.on('#last', (last) => {
      last.addEventListener('keydown', (event) => event.stopPropagation())
      last.focus()
    })
    expect(await focusAfterEach(app, 'Tab', 1)).toEqual(['close a'])
  })
})

test.describe('keys, just after opening', () => {
  const list = plain({}, { body: [button('first'), ...rows(60)] })

  test('scroll Body, and leave focus on Content', async ({ app, page }) => {
    const drawer = await app.open({ ...list, page: { height: 3000 } })
    const height = await drawer.on('body', (body) => body.clientHeight)
    await page.keyboard.press('ArrowDown')
    await eventually(drawer.scrollTop).toBe(40)
    await page.keyboard.press('PageDown')
    await eventually(drawer.scrollTop).toBeNear(height, 60)
    await expectFocus(app, 'content a')
    expect(await scrollY(app)).toBe(0)
  })

  test('go both ways, and to both ends', exhaustive, async ({ app, page }) => {
    const drawer = await app.open(list)
    const [height, end] = await drawer.on('body', (body) => [
      body.clientHeight,
      body.scrollHeight - body.clientHeight,
    ])
    const step = height * 0.875
    for (const [key, top] of [
      ['End', end],
      ['ArrowUp', end - 40],
      ['PageUp', end - 40 - step],
      ['Home', 0],
      ['Space', step],
      ['Shift+Space', 0],
    ]) {
      await page.keyboard.press(key)
      await eventually(drawer.scrollTop, key).toBeNear(top)
    }
  })

  test('scroll a list that fills Body', exhaustive, async ({ app, page }) => {
    const drawer = await app.open({ body: [{ type: 'virtual' }] })
    await page.keyboard.press('PageDown')
    await eventually(() => drawer.scrollTop('#virtual')).toBe(350)
  })

  test('scroll Body from a button above it, which keeps its Space', exhaustive, async ({ app, page }) => {
    const drawer = await app.open({ ...list, header: [button('edit')] })
    await focus(drawer, '#edit')
    await page.keyboard.press('Space')
    await page.keyboard.press('ArrowDown')
    await eventually(drawer.scrollTop).toBe(40)
    expect(await app.clicks()).toContain('edit')
  })

  test('are left to a field, and to an app that has used them', exhaustive, async ({ app, page }) => {
    const drawer = await app.open({ ...list, header: [field('search')] })
    await drawer.on('content', (content) =>
      content.addEventListener('keydown', (event) => event.key === 'PageDown' && event.preventDefault()),
    )
    await page.keyboard.press('PageDown')
    await focus(drawer, '#search')
    await page.keyboard.press('End')
    await app.frames()
    expect(await drawer.scrollTop()).toBe(0)
  })
})

test.describe('the key that closes it', () => {
  async function openWithField(app, key, options = {}) {
    await app.page.emulateMedia({ reducedMotion: 'reduce' })
    const drawer = await app.open({ page: { blocks: [field('search')] }, body: [field('name')], options })
    await drawer.on(
      '#name',
      (input, key) => {
        input.addEventListener('keydown', (event) => event.key === key && stage.drawers.a.call('close'))
        input.focus()
      },
      key,
    )
    return drawer
  }

  for (const key of ['Enter', ' ']) {
    test(`does not press the opener: "${key}", even held`, unless(key === 'Enter'), async ({ app, page }) => {
      const drawer = await openWithField(app, key)
      await page.keyboard.down(key)
      await expectFocus(app, 'trigger a')
      await page.keyboard.down(key)
      await page.keyboard.up(key)
      await app.frames()
      expect(await drawer.openChanges()).toEqual([[false, 'api']])

      await page.keyboard.press(key)
      await drawer.expectOpen()
    })
  }

  test('is not typed into the field that gets focus', exhaustive, async ({ app, page }) => {
    await openWithField(app, 'x', { finalFocus: '#search' })
    await page.keyboard.press('x')
    await expectFocus(app, '#search')
    await page.keyboard.type('yx')
    await expect(page.locator('#search')).toHaveValue('yx')
  })
})

test.describe('as it closes', () => {
  for (const way of ['Close', 'a flick']) {
    test(`by ${way}, the app can focus the page at once`, unless(way === 'Close'), async ({ app }) => {
      const drawer = await app.open(plain({}, { page: { blocks: [field('search')] } }))
      await expectPageInert(app)
      await drawer.on('content', (content) => {
        const effect = () => content.dataset.state === 'closed' && probe.find('#search').focus()
        new MutationObserver(effect).observe(content, { attributeFilter: ['data-state'] })
      })
      await (way === 'Close' ? drawer.tap('close') : drawer.flick(-125))
      await drawer.expectClosed()
      await app.frames()
      await expectFocus(app, '#search')
    })
  }

  for (const ending of ['removed', 'hidden']) {
    test(
      `under a dialog that is ${ending} later, focus still comes back`,
      exhaustive,
      async ({ app, page }) => {
        const drawer = await app.open({ body: [button('discard')] })
        await expectPageInert(app)
        await page.evaluate(() => {
          document.body.insertAdjacentHTML(
            'beforeend',
            '<div id="ask" role="alertdialog" style="position: fixed; top: 0"><button id="yes">Yes</button></div>',
          )
          probe.find('#yes').focus()
        })
        await drawer.call('close')
        await drawer.expectClosed()
        await expectFocus(app, '#yes')
        await drawer.on(
          '#ask',
          (ask, ending) => (ending === 'hidden' ? (ask.hidden = true) : ask.remove()),
          ending,
        )
        await expectFocus(app, 'trigger a')
      },
    )
  }
})

test.describe('a button that a press does not focus, as in Safari', () => {
  async function load(app, delay?) {
    const own = button('own', { children: [{ tag: 'b', id: 'label', text: 'Open' }] })
    const drawer = await app.load({ page: { blocks: [button('other'), field('editor'), own] } })
    await drawer.on(
      '#own',
      (own, delay) => {
        const open = () => stage.drawers.a.call('open')
        own.addEventListener('mousedown', (event) => event.preventDefault())
        own.addEventListener('click', () => (delay ? setTimeout(open, delay) : open()))
      },
      delay,
    )
    return drawer
  }
  const cases = [
    ['gets focus back', {}],
    ['gets it back if another button had it', { focused: '#other' }],
    ['gets it back if the drawer opened a moment later', { delay: 20 }],
    ['leaves it to the field that it works on', { focused: '#editor', expected: '#editor' }],
  ]
  for (const [index, [title, { focused, delay, expected = '#own' }]] of cases.entries()) {
    test(title, unless(!index), async ({ app }) => {
      const drawer = await load(app, delay)
      if (focused) await focus(drawer, focused)
      await drawer.tap('#label')
      await drawer.expectOpen()
      await drawer.close()
      await expectFocus(app, expected)
    })
  }
})

test.describe('opened from the item of a menu that goes away', () => {
  const menus = [
    ['is labelled by its button', { menu: { 'aria-labelledby': 'actions' } }],
    ['its button controls', { owner: { 'aria-controls': 'menu' } }],
    ['gives focus to its button at once', { restores: 'now' }],
    ['gives focus to its button a moment later', { restores: 'soon' }],
  ]
  for (const [index, [name, { menu, owner, restores }]] of menus.entries()) {
    test(`and ${name}, focus returns to the button`, unless(!index), async ({ app }) => {
      const item = { id: 'item', text: 'Edit', attrs: { role: 'menuitem', tabindex: -1 } }
      const blocks = [
        button('actions', { attrs: owner }),
        { id: 'menu', attrs: { role: 'menu', ...menu }, children: [item] },
      ]
      const drawer = await app.load({ page: { blocks }, options: { motion: { duration: 200 } } })
      await drawer.on(
        '#item',
        (item, restores) =>
          item.addEventListener('click', () => {
            const restore = () => probe.find('#actions').focus()
            item.parentElement.remove()
            if (restores === 'now') restore()
            stage.drawers.a.call('open')
            if (restores === 'soon') requestAnimationFrame(restore)
          }),
        restores,
      )
      await drawer.tap('#item')
      await drawer.expectOpen()
      await expectFocus(app, 'content a')
      await drawer.close()
      await expectFocus(app, '#actions')
    })
  }
})
