import { eventually, expect } from '../harness/index.ts'

export const button = (id, rest = {}) => ({ tag: 'button', id, text: id, ...rest })
export const field = (id, attrs = {}) => ({
  tag: 'input',
  id,
  attrs: { 'aria-label': id, ...attrs },
  style: 'display: block; box-sizing: border-box; height: 40px',
})

/** Long enough for a recording to hold several frames of the movement. */
export const visibleMotion = { duration: 120, easing: 'linear' }

/** What has focus: `#id`, or a part and its drawer such as `content a`, or else a tag name. */
export const focused = (app) =>
  app.page.evaluate(() => {
    const element = probe.focused()
    const part = element
      .getAttributeNames()
      .find((name) => /^data-drawer-(trigger|content|handle|close|body)$/.test(name))
    const owner = element.dataset.of ?? element.getRootNode().host?.dataset.of
    if (part) return `${part.replace('data-drawer-', '')} ${owner}`
    return element.id ? `#${element.id}` : element.localName
  })

export const expectFocus = (app, name) => eventually(() => focused(app), 'what has focus').toBe(name)

export const focus = (drawer, target) =>
  drawer.on(target, (element) => element.focus({ preventScroll: true }))

/** Presses a key several times, and returns what had focus after each. */
export async function focusAfterEach(app, key, times) {
  const names = []
  while (times--) {
    await app.page.keyboard.press(key)
    names.push(await focused(app))
  }
  return names
}

/** The nodes of Chromium's accessibility tree: what a screen reader is given. */
export async function accessibilityTree(app) {
  const { nodes } = await app.cdp.send('Accessibility.getFullAXTree')
  return nodes
    .filter((node) => !node.ignored)
    .map(({ role, name, description, properties = [] }) => ({
      ...Object.fromEntries(properties.map(({ name, value }) => [name, value.value])),
      role: role?.value,
      name: name?.value,
      description: description?.value,
    }))
}

/** Whether a screen reader can find this text. Inert content is left out, however it came to be inert. */
export const isExposed = async (app, text) =>
  app.cdp ? (await accessibilityTree(app)).some(({ name }) => name === text) : app.isExposed(text)

export const expectPageInert = (app) =>
  eventually(() => isExposed(app, 'The page'), 'the page is exposed').toBe(false)

/** The page is exposed again, and `#page-button` takes a click. */
export async function expectPageLive(app) {
  await eventually(() => isExposed(app, 'The page'), 'the page is exposed').toBe(true)
  const before = (await app.clicks()).length
  await app.drawer().tap('#page-button')
  await eventually(async () => (await app.clicks()).slice(before)).toEqual(['page-button'])
}

/** Whether the middle of a target is what a press there would reach. */
export async function isUppermost(drawer, target) {
  const point = await drawer.pointOn(target)
  return drawer.on(
    target,
    (element, { x, y }) => {
      const hit = element.getRootNode().elementFromPoint(x, y)
      const slotted = [...element.querySelectorAll('slot')].flatMap((slot) => slot.assignedElements())
      return [element, ...slotted].some((own) => own.contains(hit))
    },
    point,
  )
}

/** For what must not happen: lets the page act, then checks that nothing asked the drawer to close. */
export async function expectStillOpen(drawer) {
  await drawer.app.frames(3)
  expect((await drawer.openChanges()).filter(([open]) => !open)).toEqual([])
  await drawer.expectOpen()
}

export const scrollY = (app) => app.page.evaluate(() => scrollY)

/** A vertical swipe of a finger that ends at rest. */
export async function swipe(app, from, distance) {
  await app.finger.down(from)
  await app.finger.move({ y: distance }, { steps: 3 })
  await app.finger.release()
  await app.frames()
}

/** Every attribute of `<html>`, `<body>` and the page's own elements. */
export const pageAttributes = (app) =>
  app.page.evaluate(() =>
    [...document.querySelectorAll('html, body, #page, #page > *')].map((element) => [
      element.localName,
      Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value])),
    ]),
  )

export const distinct = (values) => [...new Set(values.map((value) => JSON.stringify(value)))]
