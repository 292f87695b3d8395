import type { Drawer, Gesture } from '../../contract'
import { BLOCKING, CAPTURE, listen, PASSIVE, prevent } from '../../platform/events'
import { viewOf } from '../../platform/tree'
import { all, follow, nothing, type Undo } from '../../platform/undo'
import { swallowClick, TAP_DELAY_MS } from './clicks'
import { startGesture, type GestureSetup } from './hand-off'
import { rescueNextTap } from './lost-tap'

/** A finger that lifts this soon after its last move may have set off a fling. */
const FLICK_MS = 100

/** Events count the window's px, and the drawer its own, which a CSS `zoom` makes larger. */
export const sampleOf = ({ clientX, clientY }: Touch | MouseEvent, { timeStamp }: Event, zoom: number) => ({
  x: clientX / zoom,
  y: clientY / zoom,
  time: timeStamp,
})

interface SessionSetup extends GestureSetup {
  event: Event
  zoom: number
  /** Whether it makes no click, even if it stays a tap. */
  mute: boolean
}

/** What an input device is handed, in order to carry a gesture through. */
export interface Session {
  gesture: Gesture
  path: HTMLElement[]
  surface: HTMLElement
  move(event: Event, pointer: Touch | MouseEvent, panning?: boolean): void
  /** Ends the gesture: by the event of a release, or without one by a cancel. */
  finish(release?: Event): void
}

/** Another finger's moves go to its own target, and would zoom the page in the middle of a drag. */
function guardPinch(view: Window, gesture: Gesture): Undo {
  const guard = follow(() =>
    listen(view, 'touchmove', (event) => gesture.dragged() && prevent(event), BLOCKING),
  )
  const onTouch = ({ touches }: TouchEvent) => guard(touches.length > 1)
  return all(guard, listen(view, 'touchstart', onTouch, { ...CAPTURE, ...PASSIVE }))
}

/** One gesture, from its press to the end of what it sets going. `carry` listens to the device. Call it inside `act`. */
export function startSession(drawer: Drawer, press: SessionSetup, carry: (session: Session) => Undo) {
  const { path } = press
  const surface = path.at(-1)!
  const view = viewOf(surface)
  const own = startGesture(drawer, press)
  const gesture = drawer.stage?.offers.shareGesture?.(own, press) ?? own
  let isDown = true
  let lastMove = press.event
  let stopAftermath = nothing

  function move(event: Event, pointer: Touch | MouseEvent, panning?: boolean) {
    lastMove = event
    drawer.act(() => gesture.move(sampleOf(pointer, event, press.zoom), panning), { event })
  }

  function finish(event?: Event) {
    if (!isDown) return
    isDown = false
    unlisten()
    drawer.act(() => (stopAftermath = gesture.end(event?.timeStamp)), { event })
    if (!event) return
    if (press.mute || gesture.dragged()) {
      if (event.type === 'touchend') prevent(event)
      else swallowClick(view, press.touch ? TAP_DELAY_MS : 0)
    }
    const flung =
      gesture.blocks() && !lastMove.defaultPrevented && event.timeStamp - lastMove.timeStamp < FLICK_MS
    // Only Chromium's events have this.
    if (press.touch && flung && 'sourceCapabilities' in event) rescueNextTap(view)
  }

  const unlisten = all(
    carry({ gesture, path, surface, move, finish }),
    press.touch && guardPinch(view, gesture),
    listen(view, 'blur', () => finish()),
  )

  return {
    isDragging: () => isDown && gesture.dragged(),
    /** Whether a finger is down whose pointer events are being followed. */
    hasFinger: () => isDown && press.touch && press.event.type === 'pointerdown',
    stop: all(
      () => stopAftermath(),
      () => finish(),
    ),
  }
}
