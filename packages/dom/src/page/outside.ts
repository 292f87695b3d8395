import type { Instance } from '../driver/instance'
import { closesOn } from '../driver/options'
import { drawersIn } from '../driver/stack'
import { liveStops } from '../driver/stops'
import { CAPTURE, listen, pathOf } from '../util/events'
import { contains, viewOf } from '../util/tree'
import { all, type Undo } from '../util/undo'
import { hasLayerAbove } from './layers'

/** A press on the backdrop of a native modal dialog has the dialog as its target. */
function isOnBackdrop({ clientX: x, clientY: y }: MouseEvent, content: HTMLElement) {
  const { left, right, top, bottom } = content.getBoundingClientRect()
  return content.localName === 'dialog' && (x < left || x > right || y < top || y > bottom)
}

/**
 * Outside is Overlay, or the inert page, where a press lands on one of Content's ancestors. It is never just
 * "not inside Content": that is also true of other libraries' popups.
 */
export function closeOnOutsidePress(drawer: Instance, content: HTMLElement): Undo {
  const view = viewOf(content)
  /** Unknown for a click that comes with no press, as from a screen reader or a test. */
  let pressedOutside: boolean | undefined

  function isOutside(event: MouseEvent) {
    const path = pathOf(event)
    if (drawersIn(content.ownerDocument).findLast(({ state }) => state.modal) !== drawer) return false
    if (path[0] === content) return isOnBackdrop(event, content)
    return path.includes(content) ? false : path.includes(drawer.parts.overlay!) || contains(path[0], content)
  }

  function onClick(event: MouseEvent) {
    const pressed = pressedOutside ?? pathOf(event).includes(drawer.parts.overlay!)
    pressedOutside = undefined
    if (!pressed || event.defaultPrevented || !isOutside(event)) return
    const { core, options } = drawer
    const live = liveStops(drawer).at(-1)?.point
    drawer.act(
      () => {
        if (live) core.snapTo(live, 'outside')
        else if (closesOn(options, 'closeOnOutsideClick')) core.close(undefined, 'outside')
      },
      { event },
    )
  }

  return all(
    // The press that dismisses a popup above the drawer does only that.
    listen(
      view,
      'pointerdown',
      (event: MouseEvent) => (pressedOutside = isOutside(event) && !hasLayerAbove(drawer, content)),
      CAPTURE,
    ),
    listen(view, 'click', onClick),
  )
}
