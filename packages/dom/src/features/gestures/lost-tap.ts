import { CAPTURE, later, listen, PASSIVE, pathOf } from '../../platform/events'
import { TAP_SLOP_PX } from '../../platform/touches'
import { all, type Undo } from '../../platform/undo'
import { swallowClick, TAP_DELAY_MS } from './clicks'
import { replayTap } from './replay-tap'

/** Chromium's fastest fling lasts about this long. */
const FLING_MS = 2500
/** A longer touch is a long press. */
const TAP_MS = 500
/** A tap that has brought no mouse event by now has been dropped. */
const MOUSE_DUE_MS = 60

/**
 * After a flick whose last touch move was not prevented, Chromium runs a fling, even where `touch-action` lets it move
 * nothing. The next tap, anywhere, only stops that fling, and makes no click. This gives that one tap its click.
 */
export function rescueNextTap(view: Window) {
  let down: PointerEvent | undefined
  let up: PointerEvent | undefined

  function onPointer(event: PointerEvent) {
    if (event.type === 'pointerup') up = event
    else if (down || event.pointerType !== 'touch') stop()
    else down = event
  }

  function onTouchEnd(end: Event) {
    stop()
    const [target] = pathOf(end)
    if (!down || !up || up.timeStamp - down.timeStamp > TAP_MS) return
    if (Math.hypot(up.clientX - down.clientX, up.clientY - down.clientY) >= TAP_SLOP_PX) return
    const stopWaiting: Undo = all(
      listen(view, 'mousedown click', () => stopWaiting(), CAPTURE),
      later(() => {
        stopWaiting()
        if (end.defaultPrevented) return
        replayTap(target!, up!)
        // In case the browser's own is only late.
        swallowClick(view, TAP_DELAY_MS)
      }, MOUSE_DUE_MS),
    )
  }

  const stop: Undo = all(
    listen(view, 'pointerdown pointerup', onPointer, CAPTURE),
    listen(view, 'touchend', (end) => down && onTouchEnd(end), { ...CAPTURE, ...PASSIVE }),
    later(() => stop(), FLING_MS),
  )
}
