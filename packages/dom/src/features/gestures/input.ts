import type { Drawer } from '../../contract'
import { listen, PASSIVE, safely } from '../../platform/events'
import { mediaAllows } from '../../platform/media'
import { isBrowsersTouch } from '../../platform/touches'
import { viewOf } from '../../platform/tree'
import { all, type Undo } from '../../platform/undo'
import { zoomOf } from '../../platform/viewport'
import { followPointer } from './by-pointer'
import { followTouch } from './by-touch'
import { onlyCatches } from './clicks'
import { listUnder } from './list'
import { hasOwnGesture, hasOwnMouseGesture, keepsOverscroll } from './own-gestures'
import { isOnBar } from './regions'
import { sampleOf, startSession, type Session } from './session'
import { pathTo } from './surfaces'

function mayDrag({ options, parts, axis, state }: Drawer, path: HTMLElement[]) {
  const { draggable = true } = options
  if (!axis.sign) return false
  if (path.at(-1) === parts['swipe-area']) {
    if (state.open || !mediaAllows(options.media, viewOf(path[0]!))) return false
  } else if (options.handleOnly && !path.includes(parts.handle!)) return false
  if (typeof draggable !== 'function') return draggable
  const { scrollTop = 0, scrollLeft = 0 } = listUnder(path, axis).scrollers[0] ?? {}
  return !!safely(draggable, { target: path[0]!, scrollTop, scrollLeft })
}

/** Turns presses on Content, Overlay or SwipeArea into gestures, one at a time. */
export function listenForGestures(drawer: Drawer, surface: HTMLElement): Undo {
  let current: ReturnType<typeof startSession> | undefined

  function begin(event: TouchEvent | PointerEvent, path: HTMLElement[], touch: boolean) {
    const { axis, state, parts } = drawer
    const byTouch = 'touches' in event
    const pointer = byTouch ? event.changedTouches[0]! : event
    const onDrawer = surface === parts.content
    // A drawer on its way out can be caught anywhere, and takes no click.
    const leaving = onDrawer && !state.open
    const isBrowsers = touch
      ? !path.includes(parts.handle!) && isBrowsersTouch(viewOf(surface), pointer)
      : hasOwnMouseGesture(event as MouseEvent, path)
    if (!leaving && (isBrowsers || hasOwnGesture(path, axis, touch))) return

    current?.stop()
    // Only a finger scrolls, and one that is followed by pointer events has nothing to.
    const list = listUnder(byTouch ? path : [], axis)
    const draggable =
      !list.scrollers.some((scroller) => keepsOverscroll(scroller, axis)) && mayDrag(drawer, path)
    const carry = (session: Session) =>
      byTouch ? followTouch(session, event) : followPointer(session, event)
    function start() {
      const mute = leaving || (onDrawer && onlyCatches(drawer) && !isOnBar(path))
      const zoom = zoomOf(parts.content ?? surface)
      const down = sampleOf(pointer, event, zoom)
      const press = { event, path, mute, zoom, down, list, touch, draggable, onDrawer }
      current = startSession(drawer, press, carry)
    }
    drawer.act(start, { event })
  }

  function onPointerDown(event: PointerEvent) {
    const path = pathTo(surface, event)
    const touch = event.pointerType === 'touch'
    if (!path.length || event.button || current?.isDragging()) return
    if (!touch || (event.isPrimary && isOnBar(path))) begin(event, path, touch)
  }

  // This follows `pointerdown`, but in WebKitGTK, where a finger makes no pointer events.
  function onTouchStart(event: TouchEvent) {
    const path = pathTo(surface, event)
    if (path.length && event.touches.length < 2 && !current?.hasFinger()) begin(event, path, true)
  }

  return all(
    () => current?.stop(),
    listen(surface, 'touchstart', onTouchStart, PASSIVE),
    listen(surface, 'pointerdown', onPointerDown),
  )
}
