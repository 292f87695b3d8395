import type { Stage } from '../../contract'
import { closesOn } from '../../platform/closes-on'
import { disguiseKey } from '../../platform/disguise'
import { CAPTURE, listen } from '../../platform/events'
import { contains } from '../../platform/tree'
import { all, type Undo } from '../../platform/undo'
import { claimInput } from './claim'
import { inEachWindow } from './frames'

/** Safari ends a composition before it sends the key that ended it, which then has only this code to tell it by. */
const IME_KEY_CODE = 229

const isEscape = (event: KeyboardEvent) =>
  event.key === 'Escape' && !event.isComposing && event.keyCode !== IME_KEY_CODE

/** Closes the top drawer on an Escape that nothing above or inside it has used, and keeps it from a dialog below. */
export function closeOnEscape(stage: Stage): Undo {
  const { content, offers } = stage
  let current: { event: Event; isTaken(): boolean; reveal: Undo | false | undefined } | undefined

  function begin(event: KeyboardEvent) {
    if (!isEscape(event) || !stage.state.isTop) return
    const { isForPopup, isUsedByField, isTaken } = claimInput(stage)
    const isHidden = () => {
      const at = event.currentTarget as HTMLElement | null
      // Other drawers, and this one's Back, capture on the window. A popup may listen anywhere, until it has acted.
      if (!at || (!at.nodeType && event.eventPhase === event.CAPTURING_PHASE)) return false
      if (isForPopup && !event.defaultPrevented && !isUsedByField()) return false
      return (
        !at.localName || (contains(at, content) && at !== content && !!at.closest('[role$=dialog], dialog'))
      )
    }
    current = { event, isTaken, reveal: offers.layers?.isOverDialog() && disguiseKey(event, isHidden) }
  }

  function end(event: KeyboardEvent) {
    if (event !== current?.event || event.defaultPrevented || current.isTaken()) return
    if (current.reveal) {
      event.stopImmediatePropagation()
      current.reveal()
    }
    offers.hearEscape?.(event)
    if (event.defaultPrevented) return
    // Prevented, it does not reach a native dialog below.
    if (closesOn(stage.options, 'escape') || stage.state.modal || offers.views?.depth())
      event.preventDefault()
    if (!event.repeat && !offers.views?.pop('escape', event)) stage.dismiss('escape', event)
  }

  return inEachWindow(content, (view) =>
    all(listen(view, 'keydown', begin, CAPTURE), listen(view, 'keydown', end)),
  )
}
