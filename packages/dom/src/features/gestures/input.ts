import type { Drawer } from '../../contract'
import { BLOCKING, CAPTURE, later, listen, PASSIVE, prevent, safely } from '../../platform/events'
import { mediaAllows } from '../../platform/media'
import { viewOf } from '../../platform/tree'
import { all, follow, nothing, type Undo } from '../../platform/undo'
import { startGesture, type Gesture } from './hand-off'
import { listUnder } from './list'
import { hasOwnGesture, hasOwnMouseGesture } from './own-gestures'
import { pathTo } from './surfaces'

const sampleOf = ({ clientX, clientY }: Touch | MouseEvent, { timeStamp }: Event) => ({
  x: clientX,
  y: clientY,
  time: timeStamp,
})

/** By index: Chromium's iterator over a TouchList is a tenth of the script of a move. */
function findTouch(touches: TouchList, identifier: number) {
  for (let index = 0; index < touches.length; index++)
    if (touches[index]!.identifier === identifier) return touches[index]
}

function mayDrag({ options, parts, axis, state }: Drawer, path: HTMLElement[]) {
  const { draggable = true } = options
  if (!axis.sign) return false
  if (path.at(-1) === parts['swipe-area']) {
    if (state.open || !mediaAllows(options.media, viewOf(path[0]!))) return false
  } else if (options.handleOnly && !path.includes(parts.handle!)) return false
  if (typeof draggable !== 'function') return draggable
  const { scrollTop = 0, scrollLeft = 0 } = listUnder(path, axis).innermost ?? {}
  return !!safely(draggable, { target: path[0]!, scrollTop, scrollLeft })
}

/**
 * Turns input on Content, Overlay or SwipeArea into gestures. Fingers use touch events, which go on during a
 * native scroll where pointer events are cancelled; a mouse or a pen uses pointer events.
 */
export function listenForGestures(drawer: Drawer, surface: HTMLElement): Undo {
  const view = viewOf(surface)
  let gesture: Gesture | undefined
  let unlisten = nothing
  let stopAftermath = nothing

  function finish(event?: Event) {
    const ended = gesture
    gesture = undefined
    unlisten()
    if (ended) drawer.act(() => (stopAftermath = ended.end(event?.timeStamp)), { event })
  }
  const cancel = () => finish()

  function begin(event: Event, pointer: Touch | MouseEvent, path: HTMLElement[], listeners: () => Undo) {
    cancel()
    stopAftermath()
    const setup = {
      down: sampleOf(pointer, event),
      path,
      touch: pointer !== event,
      draggable: mayDrag(drawer, path),
    }
    drawer.act(() => (gesture = startGesture(drawer, setup)), { event })
    unlisten = all(listeners(), listen(view, 'blur contextmenu', cancel))
  }

  function move(event: Event, pointer: Touch | MouseEvent) {
    drawer.act(() => gesture?.move(sampleOf(pointer, event), event.cancelable), { event })
  }

  function onTouchStart(event: TouchEvent) {
    const path = pathTo(surface, event)
    if (event.touches.length > 1 || !path.length || hasOwnGesture(path, drawer.axis)) return
    // On a zoomed page one finger pans the view.
    if ((view.visualViewport?.scale ?? 1) > 1.01 && !path.includes(drawer.parts.handle!)) return
    const first = event.changedTouches[0]!
    const ours = (event: TouchEvent) => findTouch(event.changedTouches, first.identifier)
    // Another finger's moves go to its own target, and would zoom the page in the middle of a drag.
    const guardPinch = follow(() =>
      listen(view, 'touchmove', (event) => gesture?.dragged() && prevent(event), BLOCKING),
    )

    function onMove(event: TouchEvent) {
      // A second finger makes a pinch, unless the first is already dragging.
      if (event.touches.length > 1 && !gesture?.dragged()) return cancel()
      const touch = ours(event)
      if (touch) move(event, touch)
      if (gesture?.blocks()) prevent(event)
    }

    function onEnd(event: TouchEvent) {
      if (!ours(event)) return
      if (gesture?.dragged()) prevent(event)
      finish(event.type === 'touchend' ? event : undefined)
    }

    // On the target itself, which goes on getting its events after a virtual list has removed it.
    begin(event, first, path, () =>
      all(
        listen(path[0], 'touchmove', onMove, BLOCKING),
        listen(path[0], 'touchend touchcancel', onEnd, BLOCKING),
        listen(view, 'touchstart', ({ touches }: TouchEvent) => guardPinch(touches.length > 1), {
          ...CAPTURE,
          ...PASSIVE,
        }),
        guardPinch,
      ),
    )
  }

  function onPointerDown(down: PointerEvent) {
    if (down.pointerType === 'touch' || down.button || gesture?.dragged()) return
    const path = pathTo(surface, down)
    if (!path.length || hasOwnGesture(path, drawer.axis) || hasOwnMouseGesture(down, path)) return

    function onPointer(event: PointerEvent) {
      if (event.pointerId !== down.pointerId) return
      // With no button down, the release went to something else, such as a native menu.
      if (event.type === 'pointermove' && event.buttons) {
        move(event, event)
        // Captured, the moves keep coming over an iframe.
        if (gesture?.dragged() && event.isTrusted && surface.isConnected)
          surface.setPointerCapture(event.pointerId)
        return
      }
      const dragged = gesture?.dragged()
      finish(event.type === 'pointerup' ? event : undefined)
      if (dragged) swallowClick(view)
    }

    begin(down, down, path, () =>
      all(
        listen(view, 'pointermove pointerup pointercancel', onPointer, CAPTURE),
        listen(surface, 'selectstart dragstart', prevent),
      ),
    )
  }

  return all(
    () => stopAftermath(),
    cancel,
    listen(surface, 'touchstart', onTouchStart, PASSIVE),
    listen(surface, 'pointerdown', onPointerDown),
    // Safari and Chromium let a touch be cancelled only where a blocking listener was there before it began.
    !surface.matches('[data-drawer-swipe-area]') && listen(surface, 'touchmove', nothing, BLOCKING),
  )
}

/** A drag that ends on a button is no click on it. The click, if any, follows the release at once. */
function swallowClick(view: Window) {
  const stop = (event: Event) => {
    event.preventDefault()
    event.stopImmediatePropagation()
  }
  const undo = listen(view, 'click', stop, CAPTURE)
  later(all(undo, listen(view, 'pointerdown keydown', undo, CAPTURE)))
}
