import { BLOCKING, listen, pathOf, prevent } from '../../platform/events'
import { scrolls } from '../../platform/scrollers'
import type { Undo } from '../../platform/undo'

/** iOS Safari scrolls a page despite `overflow: hidden` while its bars are collapsed or a keyboard is up. */
export function guardTouches(document: Document): Undo {
  function onMove(event: TouchEvent) {
    const path = pathOf(event).filter(
      (element) => element !== document.body && element !== document.documentElement,
    )
    const usable = (element: HTMLElement) =>
      element.matches('[data-drawer-content], input') || scrolls(element, 'x') || scrolls(element, 'y')
    const zoomed = (document.defaultView!.visualViewport?.scale ?? 1) > 1
    if (event.touches.length === 1 && !zoomed && !path.some(usable)) prevent(event)
  }
  return listen(document, 'touchmove', onMove, BLOCKING)
}
