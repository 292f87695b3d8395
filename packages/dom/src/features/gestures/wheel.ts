import type { Stage } from '../../contract'
import { BLOCKING, listen, PASSIVE, pathOf, prevent } from '../../platform/events'
import { scrollRoom, scrolls } from '../../platform/scrollers'
import { all, type Undo } from '../../platform/undo'
import { pathTo } from './surfaces'

/** Keeps a wheel over the drawer from scrolling the page behind, be it by the browser or by a script. */
export function guardWheel(stage: Stage): Undo {
  const { content } = stage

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

  // Smooth scrollers listen on the window or the document. Frameworks' delegated handlers come before this one.
  function keepFromScripts(event: WheelEvent) {
    const path = pathOf(event)
    if (path.includes(content) || (stage.options.lockScroll !== false && path.includes(stage.parts.overlay!)))
      event.stopPropagation()
  }

  return all(
    listen(content, 'wheel', onWheel, BLOCKING),
    listen(content.ownerDocument.documentElement, 'wheel', keepFromScripts, PASSIVE),
  )
}
