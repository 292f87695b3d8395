import { fileURLToPath } from 'node:url'

export const addTheme = (app) =>
  app.page.addStyleTag({ path: fileURLToPath(new URL('../../packages/dom/theme.css', import.meta.url)) })

/** Loads a scenario, with the theme or without, and opens its first drawer. */
export async function openWith(app, themed, scenario) {
  const drawer = await app.load(scenario)
  if (themed) await addTheme(app)
  await drawer.open()
  return drawer
}

/** Puts these parts of a Content that is kept mounted into the innermost element of `html`. */
export const wrap = (drawer, html, names = ['body', 'footer']) =>
  drawer.page.evaluate(
    ([id, html, names]) => {
      const parts = names.map((name) => probe.part(id, name))
      parts[0].insertAdjacentHTML('beforebegin', html)
      let inner = parts[0].previousElementSibling
      while (inner.firstElementChild) inner = inner.firstElementChild
      inner.append(...parts)
    },
    [drawer.id, html, names],
  )

function luminance(channels) {
  const [red, green, blue] = channels
    .map((value) => value / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4))
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

/** The WCAG contrast between a target's text and what is on screen at the end of its first line. */
export async function contrastOf(drawer, target) {
  const text = await drawer.on(target, (element) => {
    const context = new OffscreenCanvas(1, 1).getContext('2d')
    context.fillStyle = getComputedStyle(element).color
    context.fillRect(0, 0, 1, 1)
    return [...context.getImageData(0, 0, 1, 1).data]
  })
  const { right, top } = await drawer.rect(target)
  const behind = await drawer.app.colourAt({ x: right - 4, y: top + 4 })
  const [darker, lighter] = [luminance(text), luminance(behind)].sort((a, b) => a - b)
  return (lighter + 0.05) / (darker + 0.05)
}

/** Whether a target, once scrolled to, is on screen and uncovered from its top to its bottom. */
export const comesWholeIntoView = (drawer, target) =>
  drawer.on(target, (element) => {
    element.scrollIntoView({ block: 'nearest' })
    const { left, right, top, bottom } = element.getBoundingClientRect()
    const hit = (y) => element.getRootNode().elementFromPoint((left + right) / 2, y)
    return [top + 1, bottom - 1].every((y) => element.contains(hit(y)))
  })
