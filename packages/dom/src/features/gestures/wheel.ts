import { BLOCKING, listen, prevent } from '../../platform/events'
import { scrollRoom, scrolls } from '../../platform/scrollers'
import type { Undo } from '../../platform/undo'
import { pathTo } from './surfaces'

/** Keeps a wheel that nothing in the drawer has a use for from scrolling the page behind. */
export function guardWheel(content: HTMLElement): Undo {
  function onWheel(event: WheelEvent) {
    const { deltaX, deltaY } = event
    const [key, delta] =
      Math.abs(deltaX) > Math.abs(deltaY) || event.shiftKey
        ? (['x', deltaX || deltaY] as const)
        : (['y', deltaY] as const)
    const usable = (element: HTMLElement) => scrolls(element, key) && scrollRoom(element, key, delta)
    const path = pathTo(content, event)
    // With Ctrl it zooms.
    if (path.length && !event.ctrlKey && !path.some(usable)) prevent(event)
  }
  return listen(content, 'wheel', onWheel, BLOCKING)
}
