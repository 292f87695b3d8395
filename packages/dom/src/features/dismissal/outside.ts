import type { Stage } from '../../contract'
import { CAPTURE, listen, pathOf } from '../../platform/events'
import { contains, viewOf } from '../../platform/tree'
import { all, type Undo } from '../../platform/undo'
import { closesOn } from './closes-on'

/** A press on the backdrop of a native modal dialog has the dialog as its target. */
function isOnBackdrop({ clientX: x, clientY: y }: MouseEvent, content: HTMLElement) {
  const { left, right, top, bottom } = content.getBoundingClientRect()
  return content.localName === 'dialog' && (x < left || x > right || y < top || y > bottom)
}

/**
 * Outside is Overlay, or the inert page, where a press lands on one of Content's ancestors. It is never just
 * "not inside Content": that is also true of other libraries' popups.
 */
export function closeOnOutsidePress(stage: Stage): Undo {
  const { content } = stage
  const view = viewOf(content)
  /** Unknown for a click that comes with no press, as from a screen reader or a test. */
  let pressedOutside: boolean | undefined

  function isOutside(event: MouseEvent) {
    const path = pathOf(event)
    if (stage.stack().findLast((entry) => entry.read().modal) !== stage.entry) return false
    if (path[0] === content) return isOnBackdrop(event, content)
    return path.includes(content) ? false : path.includes(stage.parts.overlay!) || contains(path[0], content)
  }

  function onClick(event: MouseEvent) {
    const pressed = pressedOutside ?? pathOf(event).includes(stage.parts.overlay!)
    pressedOutside = undefined
    if (!pressed || event.defaultPrevented || !isOutside(event)) return
    const { core, options } = stage
    // Where some stops leave the page live, it drops to the highest of those.
    const live = core.frame.stops.findLast((stop) => !stop.modal)?.point
    stage.act(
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
      (event: MouseEvent) => (pressedOutside = isOutside(event) && !stage.offers.layers?.hasLayerAbove()),
      CAPTURE,
    ),
    listen(view, 'click', onClick),
  )
}
