import { eventually, exhaustive, expect, test } from '../harness/index.ts'
import { rows } from './scenarios.ts'

/** From now on, `window.looks` counts the elements that a script is handed by a search, or asks about. */
function countLooks() {
  window.looks = 0
  const { querySelectorAll } = Element.prototype
  Element.prototype.querySelectorAll = function (selector) {
    const found = querySelectorAll.call(this, selector)
    looks += found.length
    return found
  }
  const offsetParent = Object.getOwnPropertyDescriptor(HTMLElement.prototype, 'offsetParent').get
  Object.defineProperty(HTMLElement.prototype, 'offsetParent', {
    get() {
      looks++
      return offsetParent.call(this)
    },
  })
}

test('a render of an open Root does not search Body', exhaustive, async ({ app, page }) => {
  const drawer = await app.open({ size: 600, body: rows(300) })
  await app.frames()
  await drawer.on('body', (body) => {
    window.searches = 0
    for (const name of ['querySelector', 'querySelectorAll'])
      body[name] = (selector) => (searches++, Element.prototype[name].call(body, selector))
  })
  await drawer.set({})
  await drawer.set({ closeThreshold: 0.4 })
  expect(await page.evaluate(() => searches)).toBe(0)

  // The count does count.
  await page.keyboard.press('Tab')
  expect(await page.evaluate(() => searches)).toBeGreaterThan(0)
})

test('a render of a closed Root with the same options does nothing', exhaustive, async ({ app, page }) => {
  const drawer = await app.load({ options: { snapPoints: [0.5, 1] } })
  await drawer.on('trigger', (trigger) => {
    window.reads = 0
    trigger.getAttribute = (name) => (reads++, Element.prototype.getAttribute.call(trigger, name))
  })
  await drawer.set({ snapPoints: [0.5, 1] })
  expect(await page.evaluate(() => reads)).toBe(0)

  // Its callbacks are the latest all the same.
  await drawer.open()
  expect((await drawer.events('openChange'))[0].revision).toBe(1)
  expect(await page.evaluate(() => reads)).toBeGreaterThan(0)
})

test.describe('scaleBackground over a long page', () => {
  const bar = (id, rest) => ({ id, attrs: { class: id }, text: id, ...rest })
  const scenario = {
    options: { scaleBackground: true },
    page: {
      background: true,
      css: `
        .by-class, .nested, #inline, fixed-bar { bottom: 0; height: 40px }
        .by-class { position: fixed }
        main { @media (min-width: 1px) { & .nested { @supports (top: 0) { position: fixed } } } }`,
      blocks: [
        { type: 'rows', count: 500, prefix: 'early' },
        bar('by-class'),
        bar('nested'),
        bar('inline', { style: 'position: fixed' }),
        bar('from-inside', {
          tag: 'fixed-bar',
          shadow: true,
          children: [{ tag: 'style', text: ':host { position: fixed }' }],
        }),
        { type: 'rows', count: 500, prefix: 'late' },
      ],
    },
  }

  test('keeps each fixed element in view, and looks at no row', exhaustive, async ({ app, page }) => {
    const drawer = await app.load(scenario)
    await page.evaluate(countLooks)
    await drawer.call('open')
    await eventually(() => page.evaluate(() => document.querySelector('#page').style.scale)).toMatch(/^0\.9/)
    expect(await page.evaluate(() => looks)).toBeLessThan(100)
    await drawer.expectOpen()
    for (const id of ['#by-class', '#nested', '#inline', '#from-inside'])
      expect((await drawer.rect(id)).bottom, id).toBeNear(760, 10)
  })
})
