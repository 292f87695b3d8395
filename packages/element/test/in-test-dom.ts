import { attachDrawer, drawers, pushDrawer } from '@drawer/dom'
import '@drawer/element'
import { expect, test } from 'vitest'

const find = (selector) => document.querySelector(selector)

test.each(['div', 'dialog', 'drawer-sheet'])('<%s> opens and closes at once, with no polyfill', (tag) => {
  document.body.innerHTML = `
    <button data-drawer-trigger="sheet">Open</button>
    <${tag} id="sheet"><button data-drawer-close>Close</button></${tag}>`
  const drawer = tag === 'drawer-sheet' ? find('#sheet') : attachDrawer(find('#sheet'))

  find('[data-drawer-trigger]').click()
  expect(drawers.get('sheet').state.open).toBe(true)
  expect(find('#sheet').hasAttribute('open')).toBe(tag !== 'div')
  find('[data-drawer-close]').click()
  expect(drawer.state.open).toBe(false)
  expect(drawers.all).toEqual([])
  drawer.destroy?.()
  document.body.replaceChildren()
})

test('a pushed drawer settles', async () => {
  const { result } = pushDrawer(({ close }) =>
    Object.assign(document.createElement('a'), { onclick: () => close(1) }),
  )
  find('[role=dialog] a').click()
  expect(await result).toBe(1)
})
