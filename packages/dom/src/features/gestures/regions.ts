// Where the browser may pan, which it has to know before a finger lands.
import type { Feature } from '../../contract'
import { borrowStyles } from '../../platform/borrow'
import { body, content, footer, header, layer, overlay, placed, rule, scrolling } from '../../platform/css'
import { BLOCKING, listen } from '../../platform/events'
import { withStyles } from '../../platform/stylesheets'
import { isZoomedIn } from '../../platform/touches'
import { childrenOf, styleOf, viewOf } from '../../platform/tree'
import { all, follow } from '../../platform/undo'

const BARS = `[data-drawer-handle],[data-drawer-title],[data-drawer-description],${header},${footer},${overlay}`

// Each scroller inside allows panning anew, so this holds only for what never scrolls.
const styles = () => layer(rule(`${content}${placed}:not(${scrolling})`, 'touch-action:pinch-zoom'))

const isScroller = (element: Element) => /auto|scroll/.test(styleOf(element).overflow)
const forbidsPans = (element: Element) => /^(none|pinch-zoom)$/.test(styleOf(element).touchAction)

/** Whether a finger is on one of the parts around Body, or on Overlay, at a place where the browser will not pan. */
export function isOnBar(path: HTMLElement[]) {
  const decisive = path.find((element) => forbidsPans(element) || isScroller(element))
  return !!decisive && forbidsPans(decisive) && path.some((element) => element.matches(BARS))
}

const outermostScrollers = (element: HTMLElement): HTMLElement[] =>
  element.matches(body) || isScroller(element) ? [element] : childrenOf(element).flatMap(outermostScrollers)

/**
 * Safari and Chromium let a touch be cancelled only where a blocking listener was there before it began. They then
 * wait for the page at each move, so only what may pan gets one.
 */
export const regions = /* @__PURE__ */ withStyles<Feature>(styles, {
  start(stage) {
    const { content } = stage
    const view = viewOf(content)
    // A function of its own, as a nested drawer listens on the same elements.
    const block = () => {}
    const allowPans = follow(() => borrowStyles(content, { 'touch-action': 'auto' }))
    let regions: HTMLElement[] = []

    function mark(next: HTMLElement[]) {
      // Chromium walks all that is inside an element as its listener comes or goes, so those that stay are left alone.
      for (const gone of regions) if (!next.includes(gone)) gone.removeEventListener('touchmove', block)
      for (const region of next) region.addEventListener('touchmove', block, BLOCKING)
      regions = next
    }

    function survey() {
      const { body } = stage.parts
      allowPans(body && (isScroller(content) || isZoomedIn(view)))
      mark(body && forbidsPans(content) ? outermostScrollers(content) : [content])
    }

    return {
      measured: survey,
      stop: all(allowPans, () => mark([]), listen(view.visualViewport, 'resize', survey)),
    }
  },
})
