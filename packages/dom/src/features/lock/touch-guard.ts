import { content, overlay } from '../../platform/css'
import { BLOCKING, CAPTURE, listen, PASSIVE, pathOf, prevent } from '../../platform/events'
import { scrollRoom, scrolls } from '../../platform/scrollers'
import { isBrowsersTouch, TAP_SLOP_PX } from '../../platform/touches'
import { styleOf } from '../../platform/tree'
import { all, type Undo } from '../../platform/undo'

/** A slider's thumb and the handles of a field's selection are dragged by the browser. */
function isDragged(element: HTMLElement) {
  const { type, selectionStart, selectionEnd } = element as HTMLInputElement
  return type === 'range' || (selectionStart !== selectionEnd && element.matches(':focus'))
}

/**
 * iOS Safari scrolls a page despite `overflow: hidden` while its bars are collapsed or a keyboard is up, and heeds
 * `overscroll-behavior` only on what overflows (WebKit bug 243452). So a touch that nothing has a use for is prevented.
 */
export function guardTouches(document: Document): Undo {
  const view = document.defaultView!
  /** Where the finger landed, until the touch is found to have a use. */
  let start: { x: number; y: number; path: HTMLElement[] } | undefined

  function onStart(event: TouchEvent) {
    const touch = event.touches[0]!
    const path = pathOf(event).filter(
      (element) => element !== document.body && element !== document.documentElement,
    )
    const free = event.touches.length > 1 || isBrowsersTouch(view, touch) || path.some(isDragged)
    start = free ? undefined : { x: touch.clientX, y: touch.clientY, path }
  }

  function onMove(event: TouchEvent) {
    if (!start || event.defaultPrevented) return
    const { path } = start
    const [x, y] = [start.x - event.touches[0]!.clientX, start.y - event.touches[0]!.clientY]
    const scrollers = path.filter((element) => scrolls(element, 'x') || scrolls(element, 'y'))
    if (Math.hypot(x, y) < TAP_SLOP_PX) {
      // A tap whose move is prevented makes no click. The drawer's own parts have `touch-action` to rely on.
      if (!scrollers.length && !path.some((element) => element.matches(`${content},${overlay}`)))
        prevent(event)
      return
    }
    const [key, towards] = Math.abs(x) > Math.abs(y) ? (['x', x] as const) : (['y', y] as const)
    const keepsIt = (scroller: HTMLElement) =>
      !scrolls(scroller, key)
        ? key === 'x'
        : scrollRoom(scroller, key, towards) || styleOf(scroller).overscrollBehavior !== 'auto'
    // A field scrolls its text sideways with no scroller that a script can see.
    if (scrollers.some(keepsIt) || (key === 'x' && path[0]?.matches('input'))) start = undefined
    else prevent(event)
  }

  return all(
    listen(view, 'touchstart', onStart, { ...CAPTURE, ...PASSIVE }),
    // On the window, after every script that may want the touch.
    listen(view, 'touchmove', onMove, BLOCKING),
  )
}
