import { amount, px } from '../../platform/sides'
import { childrenOf, styleOf, viewOf } from '../../platform/tree'
import { all, type Undo } from '../../platform/undo'

/** How many elements are looked at, and how many at each end of a long list. An opening has no time for all. */
const MAX_LOOKS = 600
const LIST_END = 12

/** What may be placed against the window, outermost first. Drawers are meant to reach its edge. */
function findPlaced(body: HTMLElement) {
  const queue = [body]
  const placed: HTMLElement[] = []
  for (let index = 0; index < Math.min(queue.length, MAX_LOOKS); index++) {
    const element = queue[index]!
    const { position, display } = styleOf(element)
    if (display === 'none' || element.matches('[data-drawer-content], [data-drawer-overlay], svg')) continue
    if (/fixed|absolute/.test(position)) placed.push(element)
    queue.push(...childrenOf(element, LIST_END, LIST_END))
  }
  return placed
}

/**
 * Styles an element by an animation that has ended. Unlike an inline style, that is nothing which another library could
 * save and put back later, and it starts no transition.
 */
function overrule(element: HTMLElement, styles: Record<string, string>) {
  const animation = element.animate?.(styles, { fill: 'both' })
  return () => animation?.cancel()
}

/**
 * Notes where the page and its fixed bars are beside a classic scrollbar. Returns a function that keeps them there once
 * that has gone. `scrollbar-gutter` would too, but Chromium draws nothing fixed in a gutter, so that Overlay and Content
 * would stop short of the window's edge.
 */
export function noteLayout(root: HTMLElement): (() => Undo | undefined) | undefined {
  const view = viewOf(root)
  const { width, scrollbarGutter } = styleOf(root)
  const { clientWidth } = root
  const hasGutter = /stable/.test(scrollbarGutter)
  if (!hasGutter && !(clientWidth && view.innerWidth > clientWidth)) return

  const marginLeft = px(root.getBoundingClientRect().left + view.scrollX)
  const boxes = findPlaced(root.ownerDocument.body).map(
    (element) => [element, element.getBoundingClientRect()] as const,
  )

  function putBack([element, before]: (typeof boxes)[number]) {
    const now = element.getBoundingClientRect()
    if (now.left === before.left && now.right === before.right) return
    const style = styleOf(element)
    return overrule(element, {
      marginLeft: px(amount(style.marginLeft) + before.left - now.left),
      marginRight: px(amount(style.marginRight) + now.right - before.right),
      ...(now.width > before.width && { maxWidth: px(amount(style.width) + before.width - now.width) }),
    })
  }

  return () =>
    // On Android it is a block wider than the screen that makes `innerWidth` the larger, and nothing has gone.
    !hasGutter && root.clientWidth === clientWidth
      ? undefined
      : all(
          overrule(root, { scrollbarGutter: 'auto', maxWidth: width, marginLeft, marginRight: 'auto' }),
          ...boxes.map(putBack),
        )
}
