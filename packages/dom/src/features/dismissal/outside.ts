import type { Stage } from '../../contract'
import { CAPTURE, later, listen, pathOf } from '../../platform/events'
import { contains, viewOf } from '../../platform/tree'
import { all, nothing, type Undo } from '../../platform/undo'
import { claimInput } from './claim'

/** A press on the backdrop of a native modal dialog has the dialog as its target. */
function isOnBackdrop({ clientX: x, clientY: y }: MouseEvent, content: HTMLElement) {
  const { left, right, top, bottom } = content.getBoundingClientRect()
  return content.localName === 'dialog' && (x < left || x > right || y < top || y > bottom)
}

/**
 * Outside is Overlay, or the inert page. It is never just "not inside Content": that is also true of other libraries'
 * popups. A press is judged by where and when it began.
 */
export function closeOnOutsidePress(stage: Stage): Undo {
  const { content, parts, offers } = stage
  const view = viewOf(content)
  /** Whether the last press was not the drawer's. Unknown for a click with no press, as from a screen reader. */
  let isOthers: (() => boolean) | undefined
  /** How many presses have begun since it opened. */
  let presses = 0
  let pending: MouseEvent | undefined
  let cancel = nothing

  function isOutside(event: MouseEvent) {
    const [target, ...path] = pathOf(event)
    if (!target || stage.stack().findLast((entry) => entry.read().modal) !== stage.entry) return false
    if (target === content) return isOnBackdrop(event, content)
    if (path.includes(content)) return false
    return contains(parts.overlay, target) || offers.layers?.placeOf(target) === 'behind'
  }

  function onPress(event: MouseEvent) {
    presses++
    isOthers = isOutside(event) ? claimInput(stage).isTaken : () => true
  }

  function onClick(event: MouseEvent) {
    // `detail` counts the clicks of a series. One that began before the drawer opened is the one that opened it.
    const isEarly = event.isTrusted && event.detail > presses
    const isOurs = isOthers ? !isOthers() : contains(parts.overlay, pathOf(event)[0])
    isOthers = undefined
    if (isEarly || !isOurs || !isOutside(event)) return
    // Handlers may yet prevent it. If one stops it short of the window, the timer finishes the job.
    pending = event
    cancel = later(finish)
  }

  function finish() {
    const event = pending
    pending = undefined
    cancel()
    if (!event || event.defaultPrevented) return
    const { core } = stage
    // Where some stops leave the page live, it drops to the highest of those.
    const live = core.frame.stops.findLast((stop) => !stop.modal)?.point
    if (live) stage.act(() => core.snapTo(live, 'outside'), { event })
    else stage.dismiss('outside', event)
  }

  return all(
    () => cancel(),
    listen(view, 'pointerdown', onPress, CAPTURE),
    // Not on the window: iOS makes a click of a tap only if a node from the target up to the document listens.
    listen(view.document, 'click', onClick, CAPTURE),
    listen(view, 'click', finish),
  )
}
