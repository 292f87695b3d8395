import { borrowStyles } from '../../platform/borrow'
import { amount, px } from '../../platform/sides'
import { styleOf, viewOf } from '../../platform/tree'
import { all, type Undo } from '../../platform/undo'

/** How much narrower the page gets, and how far its top edge drops. */
export const SHRINK_PX = 26
const DROP_PX = 14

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
export function makeCard(page: HTMLElement, fixed: HTMLElement[]): Undo {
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
