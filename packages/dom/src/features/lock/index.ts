import type { Feature } from '../../contract'
import { borrowAttribute, borrowStyles } from '../../platform/borrow'
import { layer, rule } from '../../platform/css'
import { listen } from '../../platform/events'
import { amount, px } from '../../platform/sides'
import { withStyles } from '../../platform/stylesheets'
import { styleOf } from '../../platform/tree'
import { all, shared, type Undo } from '../../platform/undo'
import { guardTouches } from './touch-guard'

const styles = () =>
  layer(
    rule('[data-drawer-locked]', 'overflow:hidden!important'),
    rule('[data-drawer-gutter]', 'scrollbar-gutter:stable!important'),
  )

/** As a phone turns, Chromium scrolls the page after the element at the top of the screen, be it a fixed drawer. */
function holdThroughRotation(view: Window): Undo {
  let { innerWidth: width, scrollY: top } = view
  return listen(view, 'scroll resize', () => {
    if (view.innerWidth === width) top = view.scrollY
    else view.scrollTo({ top, behavior: 'instant' })
    width = view.innerWidth
  })
}

/** WebKit keeps no gutter for a scrollbar that is styled with `::-webkit-scrollbar`, and none at all before 18.2. */
function keepWidth(root: HTMLElement, width: number) {
  const gained = root.offsetWidth - width
  const padding = px(amount(styleOf(root).paddingInlineEnd) + gained)
  return gained > 0 && borrowStyles(root, { 'padding-inline-end': padding })
}

/**
 * Keeps the page from scrolling, without moving it. It works by attributes and not by inline styles, which other
 * libraries save and put back in an order of their own.
 */
const lockScroll = (document: Document): Undo =>
  shared(document, 'lock', () => {
    const root = document.documentElement
    const view = document.defaultView!
    const { overflow, scrollbarGutter } = styleOf(root)
    const hasScrollbar = root.clientWidth > 0 && view.innerWidth > root.clientWidth
    // The viewport takes the body's overflow while the root has none. Giving the root one would make the body a
    // scroller of its own, and lose the scroll position and sticky headers.
    const owner = /^(visible)?$/.test(overflow) ? document.body : root
    const width = root.offsetWidth
    return all(
      hasScrollbar && scrollbarGutter === 'auto' && borrowAttribute(root, 'data-drawer-gutter'),
      borrowAttribute(owner, 'data-drawer-locked'),
      hasScrollbar && keepWidth(root, width),
      view.matchMedia?.('(pointer: coarse)').matches && holdThroughRotation(view),
      // Only WebKit on iOS knows this property.
      view.CSS?.supports?.('-webkit-touch-callout', 'none') && guardTouches(document),
    )
  })

export const lock = /* @__PURE__ */ withStyles<Feature>(styles, {
  when: (stage) => stage.options.lockScroll ?? stage.currentStop().modal,
  start: ({ content }) => ({ stop: lockScroll(content.ownerDocument) }),
})
