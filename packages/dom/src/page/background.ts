import { share } from '@drawer/core/internal'
import type { Instance } from '../driver/instance'
import { drawersIn } from '../driver/stack'
import { amount, px } from '../layout/sides'
import type { Track } from '../layout/tracks'
import { borrowAttribute, borrowStyles } from '../util/borrow'
import { listen, PASSIVE } from '../util/events'
import { ancestry, styleOf, viewOf } from '../util/tree'
import { all, nothing, type Undo } from '../util/undo'

/** How much narrower the page gets, and how far its top edge drops. */
const SHRINK_PX = 26
const DROP_PX = 14
const TRANSPARENT = 'rgba(0, 0, 0, 0)'

export interface Background {
  track(): Track
  undo: Undo
}

/** Once the page is transformed, what is fixed inside it is placed against it. This keeps each where it is. */
function pin(element: HTMLElement, page: DOMRect): () => Undo {
  const { top, left, width, height } = styleOf(element)
  const place = {
    top: px(amount(top) - page.top),
    left: px(amount(left) - page.left),
    bottom: 'auto',
    right: 'auto',
  }
  return () => borrowStyles(element, { ...place, width, height })
}

/** Makes a card of the part of the page that is in view, so that it recedes the same at any scroll position. */
function frame(page: HTMLElement, fixed: HTMLElement[]): Undo {
  const { innerHeight, innerWidth } = viewOf(page)
  const unscale = borrowStyles(page, { scale: 'none' })
  const box = page.getBoundingClientRect()
  const pins = fixed.map((element) => pin(element, box))
  unscale()
  return all(
    ...pins.map((apply) => apply()),
    borrowStyles(page, {
      'transform-origin': `center ${px((DROP_PX * innerWidth) / SHRINK_PX - box.top)}`,
      'clip-path': `inset(${px(-box.top)} 0 ${px(box.bottom - innerHeight)} round var(--drawer-background-radius, 10px))`,
    }),
  )
}

/** In a stack, the lowest drawer that asks to scale the background does so. */
export const scalesBackground = (drawer: Instance, content: HTMLElement) =>
  drawersIn(content.ownerDocument).find(({ options }) => options.scaleBackground) === drawer

/** The progress from which the page shrinks. */
export const scalingStart = ({ options: { scaleBackground } }: Instance) =>
  (typeof scaleBackground === 'object' && scaleBackground.from) || 0

/** Shrinks `[data-drawer-background]` as the drawer rises. */
export function recedeBackground(drawer: Instance, content: HTMLElement): Background | undefined {
  const document = content.ownerDocument
  const view = viewOf(content)
  const { selector = '[data-drawer-background]', backdrop = true } = drawer.contentOptions.background ?? {}
  const page = document.querySelector<HTMLElement>(selector)
  if (!page) return

  // Only what has no offset parent can be fixed, which spares nearly all elements a look at their styles.
  const fixed = [...page.querySelectorAll<HTMLElement>('*')].filter(
    (element) =>
      element.offsetParent === null &&
      !element.closest('[data-drawer-content], [data-drawer-overlay]') &&
      styleOf(element).position === 'fixed',
  )
  const colour = ancestry(page)
    .map((element) => styleOf(element).backgroundColor)
    .find((value) => value !== TRANSPARENT)
  let unframe = nothing
  function reframe() {
    const { scale } = page!.style
    unframe()
    unframe = frame(page!, fixed)
    if (scale) page!.style.scale = scale
  }
  reframe()

  return {
    track() {
      const from = scalingStart(drawer)
      const shrink = SHRINK_PX / view.innerWidth
      return {
        element: page,
        at: ({ progress }) => ({ scale: String(1 - shrink * share(progress, from, 1)) }),
        bends: [from * drawer.core.frame.stops.at(-1)!.visible],
      }
    },
    undo: all(
      () => unframe(),
      // The page keeps the colour that it showed, while what is behind it turns dark.
      borrowStyles(page, { 'background-color': colour ?? 'Canvas' }),
      ...[document.documentElement, document.body].map(
        (element) => backdrop && borrowAttribute(element, 'data-drawer-backdrop'),
      ),
      listen(view, 'resize scroll', reframe, PASSIVE),
    ),
  }
}
