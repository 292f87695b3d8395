import { eventually, exhaustive, expect, test } from '../harness/index.ts'
import { expectInert, expectTakesTap, insert, isInert } from '../support/floating.ts'
import {
  button,
  expectFocus,
  expectPageInert,
  expectPageLive,
  expectStillOpen,
  field,
  isExposed,
  swipe,
} from '../support/page.ts'
import { unless } from './scenarios.ts'

const BOX = 'position: fixed; left: 40px; top: 400px; width: 200px; background: white'
const PICK = '<button id="pick">Pick</button>'
const RED = [255, 0, 0]

async function openOver(app, markup, scenario = {}) {
  const drawer = await app.load({ size: 600, ...scenario })
  for (const [parent, html] of Object.entries(markup)) await insert(app, parent, html)
  await drawer.open()
  await expectPageInert(app)
  return drawer
}

test.describe('a floating layer that was hidden as the drawer opened', () => {
  const list = (style, more = '') =>
    `<div id="list" ${more} style="${BOX}; height: 150px; overflow: auto; ${style}">${PICK}<p style="height: 900px"></div>`
  const clear = (name) => `(list) => list.style.removeProperty('${name}')`
  const css = `.shut #list, #list.faint { opacity: 0 } #list { transition: opacity 0.1s }`
  const cases = {
    'in a wrapper on the body': [
      { body: `<div>${list('', 'hidden')}</div>` },
      (list) => (list.hidden = false),
    ],
    'deep in the page': [{ '#page': `<p>Text<span></span></p>${list('display: none')}` }, clear('display')],
    'off screen': [{ body: list('translate: -200vw') }, clear('translate')],
    'until a class fades it in': [{ '#page': list('', 'class="faint"') }, (list) => (list.className = '')],
    'by a class far above it': [
      { '#page': `<div class="shut">Text<div>More${list('')}</div></div>` },
      (list) => (list.closest('.shut').className = ''),
    ],
    'as a native popover': [{ '#page': list('margin: 0', 'popover') }, (list) => list.showPopover()],
    'in a stacking context of the page': [
      { '#page': `<div style="isolation: isolate">Text${list('z-index: 9999', 'hidden')}</div>` },
      (list) => (list.hidden = false),
    ],
  }

  for (const [name, [markup, show]] of Object.entries(cases)) {
    test(
      `${name}, takes a tap and scrolls once it shows`,
      unless(name.includes('wrapper')),
      async ({ app }) => {
        const drawer = await openOver(app, markup, { page: { css } })
        await drawer.on('#list', show)
        await expectTakesTap(drawer, '#pick')
        await swipe(app, await drawer.pointOn('#list'), -60)
        await eventually(() => drawer.scrollTop('#list')).toBeGreaterThan(20)
        await expectStillOpen(drawer)
        await expectPageInert(app)
      },
    )
  }

  test('fades in by a change beside it, which leaves no trace in the DOM', exhaustive, async ({ app }) => {
    const markup = `<input id="switch" type="checkbox">${list('', 'class="faint"')}`
    const page = { css: `${css} #switch:checked + #list { opacity: 1 }` }
    const drawer = await openOver(app, { '#page': markup }, { page })
    await drawer.on('#switch', (box) => (box.checked = true))
    await expectTakesTap(drawer, '#pick')
  })

  test('takes a tap on what was rendered into it while it was hidden', exhaustive, async ({ app }) => {
    const drawer = await openOver(app, cases['in a wrapper on the body'][0])
    await insert(app, '#list', '<button id="late">Late</button>', 'afterbegin')
    await app.frames()
    await drawer.on('#list', (list) => (list.hidden = false))
    await expectTakesTap(drawer, '#late')
  })

  test('can take focus in the same task as it shows', exhaustive, async ({ app }) => {
    const drawer = await openOver(app, cases['in a wrapper on the body'][0])
    await drawer.on('#list', (list) => ((list.hidden = false), list.firstChild.focus()))
    await app.frames()
    expect(await drawer.hasFocus('#pick')).toBe(true)
  })
})

test.describe('what comes while it is open', () => {
  test(
    'a popup in a portal root that holds a dialog below is above, and the dialog is not',
    exhaustive,
    async ({ app }) => {
      const dialog = `<div id="dialog" role="dialog" style="${BOX}; top: 100px; z-index: 300">Dialog</div>`
      const drawer = await openOver(app, { body: `<div id="portals">${dialog}</div>` })
      await insert(
        app,
        '#portals',
        `<div><div role="listbox" style="${BOX}; position: absolute">${PICK}</div></div>`,
      )
      await expectTakesTap(drawer, '#pick')
      await expectInert(app, '#dialog')
    },
  )

  const toast = `<span role="status">Saved</span>${PICK}`
  const toasts = {
    'that floats by itself': ['', '#page', `<div style="${BOX}">${toast}</div>`],
    'in a frame that presses go through': [
      '<div id="toaster" style="position: fixed; inset: 16px; z-index: 9999; pointer-events: none"></div>',
      '#toaster',
      `<div style="position: absolute; bottom: 0; pointer-events: auto">${toast}</div>`,
    ],
    'with no role, in a box that was empty': [
      `<div id="toaster" style="${BOX}"></div>`,
      '#toaster',
      `<p><span>Saved</span>${PICK}</p>`,
    ],
  }
  for (const [name, [toaster, parent, html]] of Object.entries(toasts)) {
    test(
      `a toast in the app's root, ${name}, is exposed and takes a tap`,
      unless(!toaster),
      async ({ app }) => {
        const drawer = await openOver(app, { '#page': toaster })
        await insert(app, parent, html)
        await expectTakesTap(drawer, '#pick')
        expect(await isExposed(app, 'Saved')).toBe(true)
        await expectStillOpen(drawer)
        await expectPageInert(app)
        await drawer.tap('overlay')
        await drawer.expectClosed()
        await expectPageLive(app)
      },
    )
  }

  test("a toast in the app's root that fades in takes a tap", exhaustive, async ({ app }) => {
    const page = { css: '@keyframes in { from { opacity: 0 } }' }
    const drawer = await openOver(app, {}, { page })
    await insert(app, '#page', `<div style="${BOX}; animation: in 50ms 100ms both">${toast}</div>`)
    await expectTakesTap(drawer, '#pick')
  })

  test("a dialog in the app's root gets the focus that it could not take", exhaustive, async ({ app }) => {
    const drawer = await openOver(app, {})
    await drawer.on('#page', (page) => {
      page.insertAdjacentHTML(
        'beforeend',
        '<div role="alertdialog" style="position: fixed"><button id="yes">',
      )
      probe.find('#yes').focus()
    })
    await expectFocus(app, '#yes')
  })

  test('layers that are raised over the drawer keep their own order', exhaustive, async ({ app }) => {
    const drawer = await openOver(app, {
      '#page': '<header style="position: fixed; z-index: 5000">Bar</header>',
    })
    await insert(app, 'body', `<div role="dialog" style="${BOX}; z-index: 1055">${PICK}</div>`)
    await expectTakesTap(drawer, '#pick')
    await insert(app, 'body', '<div id="backdrop" style="position: fixed; inset: 0; z-index: 1050"></div>')
    await app.frames(3)
    await expectTakesTap(drawer, '#pick')
  })

  test('a custom element that floats its text in a shadow root is above', exhaustive, async ({ app }) => {
    const drawer = await openOver(app, {})
    const markup = `<x-note><template shadowrootmode="open"><div style="${BOX}"><slot></slot></div></template>Note ${PICK}</x-note>`
    await insert(app, 'body', '<div id="host"></div>')
    await drawer.on('#host', (host, markup) => host.setHTMLUnsafe(markup), markup)
    await expectTakesTap(drawer, '#pick')
  })

  test("a new route's fixed shell stays behind", exhaustive, async ({ app }) => {
    await openOver(app, {})
    await insert(app, 'body', `<div style="position: fixed; inset: 0"><main>${PICK}</main></div>`)
    await expectInert(app, '#pick')
  })

  for (const [name, parent, portal] of [
    ['beside a drawer with no Portal', '#page', false],
    ['on the body', 'body', true],
  ]) {
    test(`a section ${name} is inert, until it closes`, unless(!portal), async ({ app, page }) => {
      const drawer = await openOver(app, {}, { portal })
      await insert(app, parent, `<section>${PICK}</section>`)
      await expectInert(app, '#pick')
      await drawer.on('#pick', (pick) => pick.focus())
      await page.keyboard.press('Escape')
      await drawer.expectClosed()
      await expectInert(app, '#pick', false)
    })
  }

  test(
    "a virtual list's rows, a new header and a changing button stay behind",
    exhaustive,
    async ({ app }) => {
      const markup = `<div id="rows" style="position: relative; height: 100px"></div><button id="fab" style="${BOX}">+</button>`
      const drawer = await openOver(app, { '#page': markup })
      await insert(app, '#rows', '<div id="row" style="position: absolute; z-index: 1">Row</div>')
      await insert(app, '#page', '<header id="header" style="position: fixed; top: 0">Header</header>')
      await drawer.on('#fab', (fab) => ((fab.className = 'busy'), (fab.textContent = '-')))
      await app.frames(3)
      for (const selector of ['#row', '#header', '#fab'])
        expect(await isInert(app, selector), selector).toBe(true)
    },
  )

  test('an element that is moved from the page into the drawer is live', exhaustive, async ({ app }) => {
    const drawer = await openOver(app, { body: PICK }, { body: [{ id: 'slot' }] })
    await drawer.on('#slot', (slot) => slot.append(probe.find('#pick')))
    await expectTakesTap(drawer, '#pick')
  })
})

test.describe("the page's own layers", () => {
  const bar =
    '<header style="position: fixed; inset: 0 0 auto; height: 50px; z-index: 200; background: red"></header>'
  const fab =
    '<div><button style="position: fixed; inset: auto 0 0 auto; width: 60px; height: 60px; z-index: 1050; background: red"></button></div>'
  const markup = { '#page': bar + fab }

  test('are covered by Overlay and Content, whatever their z-index', async ({ app }) => {
    await openOver(app, markup)
    expect(await app.colourAt({ x: 200, y: 20 })).toEqual([153, 0, 0])
    expect(await app.colourAt({ x: 360, y: 770 })).toEqual([255, 255, 255])
  })

  test('are covered after a long list too', exhaustive, async ({ app }) => {
    await openOver(app, { '#page': '<p>Row</p>'.repeat(3000) + fab })
    expect(await app.colourAt({ x: 360, y: 770 })).toEqual([255, 255, 255])
  })

  test('are covered deep in a large page too', exhaustive, async ({ app }) => {
    const groups = `<div>${'<b>.</b>'.repeat(40)}</div>`.repeat(40)
    await openOver(app, { '#page': groups + '<div>'.repeat(20) + bar + fab })
    expect(await app.colourAt({ x: 200, y: 20 })).toEqual([153, 0, 0])
    expect(await app.colourAt({ x: 360, y: 770 })).toEqual([255, 255, 255])
  })

  test('--drawer-z-index still decides', exhaustive, async ({ app }) => {
    await openOver(app, markup, { page: { css: ':root { --drawer-z-index: 60 }' } })
    expect(await app.colourAt({ x: 200, y: 20 })).toEqual(RED)
  })

  test('stay above a drawer that is not modal', exhaustive, async ({ app }) => {
    const drawer = await app.load({ size: 600, options: { modal: false } })
    await insert(app, '#page', fab)
    await drawer.open()
    await app.frames(3)
    expect(await app.colourAt({ x: 360, y: 770 })).toEqual(RED)
  })

  const above = {
    'a keep-active element': `<div data-drawer-keep-active style="${BOX}; z-index: 100">${PICK}</div>`,
    'a region of toasts': `<div role="region" tabindex="-1"><ol style="${BOX}; z-index: 100">${PICK}</ol></div>`,
    'a toast that was showing': `<div style="${BOX}; z-index: 100"><span role="alert">Saved</span>${PICK}</div>`,
  }
  for (const [name, html] of Object.entries(above)) {
    test(`do not take the drawer over ${name}`, exhaustive, async ({ app }) => {
      const drawer = await openOver(app, { '#page': bar + html })
      await expectTakesTap(drawer, '#pick')
      await drawer.close()
      expect(await drawer.on('#pick', (pick) => pick.parentNode.style.zIndex)).toBe('100')
    })
  }
})

test.describe("another library's use of inert", () => {
  const run = (app, act) => app.page.evaluate(`(${act})(probe.find('#page'))`)
  const saveAndSet = (page) => ((window.saved = page.inert), (page.inert = true))
  const restore = (page) => (page.inert = window.saved)

  test('clearing it leaves the page inert', async ({ app }) => {
    const drawer = await openOver(app, {})
    await run(app, (page) => (page.inert = false))
    await expectInert(app, '#page')
    await drawer.close()
    await expectPageLive(app)
  })

  for (const order of [
    'set open restore close',
    'set open close restore',
    'open set restore close',
    'open set close restore',
  ]) {
    test(
      `${order}: the page is inert while either wants that, and then live`,
      exhaustive,
      async ({ app }) => {
        const drawer = await app.load()
        const steps = {
          set: () => run(app, saveAndSet),
          restore: () => run(app, restore),
          open: () => drawer.call('open').then(() => drawer.expectOpen()),
          close: () => drawer.call('close').then(() => drawer.expectClosed()),
        }
        for (const [index, step] of order.split(' ').entries()) {
          await steps[step]()
          await app.frames(3)
          expect(await isInert(app, '#page'), `after ${step}`).toBe(index < 3)
        }
      },
    )
  }

  test(
    'a modal that has saved it, and is under a drawer of the page, cannot put it back',
    exhaustive,
    async ({ app, page }) => {
      const first = await app.open({ drawers: [{}, { portal: false }] })
      await expectInert(app, '#page')
      await insert(app, 'body', '<div role="dialog" id="theirs" style="position: fixed; top: 0">Theirs</div>')
      await page.evaluate(() => {
        window.saved = probe.find('#page').inert
        probe.find('#page').inert = true
      })
      await first.call('close')
      await first.expectClosed()
      await app.drawer('b').call('open')
      await app.drawer('b').expectOpen()
      await app.drawer('b').close()
      await page.evaluate(() => {
        theirs.remove()
        probe.find('#page').inert = saved
      })
      await expectInert(app, '#page', false)
    },
  )

  test('what the app makes inert meanwhile stays so', exhaustive, async ({ app }) => {
    const drawer = await openOver(app, {})
    await run(app, (page) => (page.inert = true))
    await drawer.close()
    expect(await isInert(app, '#page')).toBe(true)
    await run(app, (page) => (page.inert = false))
    await expectPageLive(app)
  })

  test('a modal below that shuts out all that comes later does not shut out the drawer', async ({
    app,
    page,
  }) => {
    const drawer = await app.load({ size: 600, body: [field('name')] })
    await insert(app, 'body', `<div id="dialog" role="dialog" style="${BOX}">${PICK}</div>`)
    await page.evaluate(() => {
      const shutOut = (node) => node.setAttribute && Object.assign(node, { inert: true, ariaHidden: 'true' })
      shutOut(probe.find('#page'))
      new MutationObserver((records) =>
        records.forEach(({ addedNodes }) => addedNodes.forEach(shutOut)),
      ).observe(document.body, { childList: true })
      document.addEventListener('focusin', () => probe.find('#pick').focus())
      probe.find('#pick').focus()
    })
    await drawer.call('open')
    await drawer.expectOpen()
    await expectTakesTap(drawer, '#name')
    expect(await drawer.hasFocus('#name')).toBe(true)
    expect(await isExposed(app, 'Title a')).toBe(true)
  })
})

test(
  'a focus trap below, which swallows presses and Tab, leaves the drawer its own',
  exhaustive,
  async ({ app, page }) => {
    const drawer = await app.load({ size: 600, body: [field('name'), button('save')] })
    await insert(app, 'body', `<div role="dialog" style="${BOX}">${PICK}</div>`)
    await page.evaluate(() => {
      const swallow = (event) => (event.preventDefault(), event.stopImmediatePropagation())
      for (const type of ['touchstart', 'mousedown', 'click', 'focusin'])
        document.addEventListener(type, swallow, { capture: true, passive: false })
      document.addEventListener('keydown', (event) => event.key === 'Tab' && swallow(event))
    })
    await drawer.call('open')
    await drawer.expectOpen()
    await expectTakesTap(drawer, '#name')
    await page.keyboard.press('Tab')
    await expectFocus(app, '#save')
    await drawer.tap('overlay')
    await drawer.expectClosed()
  },
)

test.describe('aria-modal', () => {
  const expectModal = (drawer, value) =>
    eventually(() => drawer.on('content', (content) => content.ariaModal), 'aria-modal').toBe(value)

  test('goes for as long as a popup is outside', async ({ app }) => {
    const drawer = await openOver(app, {})
    await expectModal(drawer, 'true')
    await insert(app, 'body', `<div id="list" role="listbox" style="${BOX}">Oslo</div>`)
    await expectModal(drawer, null)
    await drawer.on('#list', (list) => (list.hidden = true))
    await expectModal(drawer, 'true')
  })

  for (const attrs of [{ role: 'status' }, { 'data-drawer-keep-active': '' }]) {
    test(`is left off beside ${Object.entries(attrs).flat().join(' ')}`, exhaustive, async ({ app }) => {
      await expectModal(await openOver(app, {}, { page: { blocks: [button('live', { attrs })] } }), null)
    })
  }
})

test.describe('a busy page behind', () => {
  /** How many elements were looked at while 600 came, changed and went. */
  async function countLooks(app, rows) {
    await openOver(app, { '#page': `<div id="rows">${'<p><b>Row</b></p>'.repeat(rows)}</div>` })
    await app.frames(3)
    return app.page.evaluate(async () => {
      let looks = 0
      const count = (holder, name, size = () => 1) => {
        const original = holder[name]
        holder[name] = function (...args) {
          looks += size(this)
          return original.apply(this, args)
        }
      }
      const descendants = (node) => 1 + node.getElementsByTagName('*').length
      count(window, 'getComputedStyle')
      for (const name of ['matches', 'getBoundingClientRect', 'toggleAttribute'])
        count(Element.prototype, name)
      for (const { prototype } of [Element, Document])
        for (const name of ['querySelector', 'querySelectorAll']) count(prototype, name, descendants)

      const list = document.getElementById('rows')
      for (let frame = 0; frame < 10; frame++, await probe.frame()) {
        for (let index = 0; index < 20; index++) {
          list.insertAdjacentHTML('beforeend', '<p><b>New</b></p>')
          list.firstChild.remove()
          list.firstChild.className = 'first'
        }
        list.dataset.frame = frame
        document.body.insertAdjacentHTML('beforeend', '<p>Beside</p>')
      }
      await probe.frame()
      return looks
    })
  }

  test('costs as much as it changes, whatever its size', exhaustive, async ({ app }) => {
    const [small, large] = [await countLooks(app, 300), await countLooks(app, 5000)]
    expect(small).toBeGreaterThan(0)
    expect(large).toBeLessThanOrEqual(small * 1.1)
  })
})

test('a link that changes behind the drawer is not taken for a shadow root', async ({ app, page }) => {
  await openOver(app, { body: '<a id="link" href="/next">Next</a>' })
  await page.locator('#link').evaluate((link) => (link.className = 'active'))
  await app.frames()
  expect(app.problems).toEqual([])
  await expectInert(app, '#link')
})
