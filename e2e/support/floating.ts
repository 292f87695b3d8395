import { eventually } from '../harness/index.ts'
import { isUppermost } from './page.ts'

/** Inserts markup as another library would. `where` is as for `insertAdjacentHTML`. */
export const insert = (app, selector, html, where = 'beforeend') =>
  app.page.evaluate(
    ([selector, html, where]) => probe.find(selector).insertAdjacentHTML(where, html),
    [selector, html, where],
  )

export const isInert = (app, selector) =>
  app.page.evaluate((selector) => !!probe.find(selector).closest('[inert]'), selector)

export const expectInert = (app, selector, inert = true) =>
  eventually(() => isInert(app, selector), `${selector} is inert`).toBe(inert)

/** It is painted above the drawer, and a tap reaches it. */
export async function expectTakesTap(drawer, selector) {
  await eventually(() => isUppermost(drawer, selector), `${selector} is on top`).toBe(true)
  await drawer.on(selector, (element) => {
    delete element.dataset.tapped
    element.addEventListener('click', () => (element.dataset.tapped = 'yes'), { once: true })
  })
  await drawer.tap(selector)
  await eventually(() => drawer.on(selector, (element) => element.dataset.tapped), 'it was tapped').toBe(
    'yes',
  )
}
