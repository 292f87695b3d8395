import { CAPTURE, listen, nextFrame, PASSIVE, prevent } from '../../platform/events'
import { viewOf } from '../../platform/tree'
import { all, nothing, type Undo } from '../../platform/undo'
import { isDraggableItem } from './own-gestures'
import type { Session } from './session'

/**
 * Carries a gesture by pointer events, for which the browser never waits: those of a mouse or a pen, and of a finger
 * where nothing pans. A script that prevents one of its moves has claimed it.
 */
export function followPointer({ gesture, surface, path, move, finish }: Session, down: PointerEvent): Undo {
  const view = viewOf(surface)
  const touch = down.pointerType === 'touch'
  /** The latest move of any kind. By the next event, all its listeners have had their say. */
  let latest: Event | undefined
  let claimed = false
  /** A move that may start the drag. It waits for its frame, by when a script will have claimed it or not. */
  let waiting: PointerEvent | undefined
  let cancelWait = nothing
  let captured = touch

  function note(event?: Event) {
    claimed ||= !!latest?.defaultPrevented
    latest = event
  }

  function apply(event: PointerEvent) {
    move(event, event)
    if (captured || !gesture.dragged() || !event.isTrusted || !surface.isConnected) return
    // Captured, the moves keep coming over an iframe.
    captured = true
    surface.setPointerCapture(event.pointerId)
  }

  function catchUp() {
    const event = waiting
    waiting = undefined
    note()
    if (claimed || (event && !touch && path.some(isDraggableItem))) {
      claimed = true
      if (surface.hasPointerCapture?.(down.pointerId)) surface.releasePointerCapture(down.pointerId)
      finish()
    } else if (event) apply(event)
  }

  function onPointer(event: PointerEvent) {
    const { type } = event
    // A second finger makes a pinch, unless the first is already dragging.
    if (event.pointerId !== down.pointerId) return type === 'pointerdown' && !gesture.dragged() && finish()
    // With no button down, the release went to something else, such as a native menu.
    if (type !== 'pointerup' && (type !== 'pointermove' || !event.buttons)) return finish()
    catchUp()
    if (claimed) return
    if (type === 'pointerup') return finish(event)
    note(event)
    if (!gesture.isUndecided() || !event.isTrusted) return apply(event)
    waiting = event
    cancelWait()
    cancelWait = nextFrame(view, catchUp)
  }

  return all(
    () => cancelWait(),
    listen(view, 'pointerdown pointermove pointerup pointercancel', onPointer, CAPTURE),
    touch
      ? // Further out it would be a scroll lock that prevents them.
        listen(surface, 'touchmove', (event) => (claimed ||= event.defaultPrevented), PASSIVE)
      : all(
          listen(view, 'mousemove', note, CAPTURE),
          // A finger's long press sends this with no menu. One that does open cancels the touch.
          listen(view, 'contextmenu', () => finish()),
          listen(surface, 'selectstart dragstart', (event) => path.some(isDraggableItem) || prevent(event)),
        ),
  )
}
