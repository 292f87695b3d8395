import { lagIn } from '@drawer/core/internal'
import type { Drawer } from '../../contract'
import { CAPTURE, later, listen } from '../../platform/events'
import { all, type Undo } from '../../platform/undo'

/** Further than this from its stop, a drawer is seen to move, and a press is meant to stop it. */
const MOVING_PX = 16
/** A finger's click can trail its release by this long, where a browser waits for a second tap. */
export const TAP_DELAY_MS = 350

/**
 * Whether a press that begins now on what moves with the drawer only catches it. An entrance takes taps, and so does a
 * drawer that is following a change of its content, which a tap may well have made.
 */
export const onlyCatches = ({ core, target }: Drawer) =>
  core.state.phase === 'settling' && !lagIn(core.frame) && Math.abs(core.frame.visible - target()) > MOVING_PX

/** Keeps from the page the click that follows a release within `delay` ms. */
export function swallowClick(view: Window, delay: number) {
  function onClick(event: MouseEvent) {
    // A key's click, and a script's, count no presses.
    if (!event.detail) return
    event.preventDefault()
    event.stopImmediatePropagation()
  }
  const undo: Undo = all(
    listen(view, 'click', onClick, CAPTURE),
    listen(view, 'pointerdown', () => undo(), CAPTURE),
    later(() => undo(), delay),
  )
}
