import type { Stage } from '../../contract'
import { CAPTURE, listen } from '../../platform/events'
import { viewOf } from '../../platform/tree'
import { all, type Undo } from '../../platform/undo'
import { closesOn } from './closes-on'

/** Safari ends a composition before it sends the key that ended it, which then has only this code to tell it by. */
const IME_KEY_CODE = 229

const isEscape = (event: KeyboardEvent) =>
  event.key === 'Escape' && !event.isComposing && event.keyCode !== IME_KEY_CODE

/** Closes the top drawer on an Escape that nothing above or inside it has used. */
export function closeOnEscape(stage: Stage): Undo {
  const view = viewOf(stage.content)
  let ours: Event | undefined

  function handle(event: KeyboardEvent) {
    if (event !== ours || event.defaultPrevented) return
    stage.offers.hearEscape?.(event)
    if (event.defaultPrevented) return
    const closes = closesOn(stage.options, 'closeOnEscape')
    // Prevented, it reaches no modal below, native or not.
    if (closes || stage.state.modal) event.preventDefault()
    if (closes && !event.repeat) stage.act(() => stage.core.close(undefined, 'escape'), { event })
  }

  // Whose key it is gets decided before anyone has closed anything.
  function claim(event: KeyboardEvent) {
    ours = isEscape(event) && stage.state.isTop && !stage.offers.layers?.hasLayerAbove() ? event : undefined
    // A modal below captures keys on the document, and would take this one for its own.
    if (ours && stage.offers.layers?.isOverModal()) handle(event)
  }

  return all(listen(view, 'keydown', claim, CAPTURE), listen(view, 'keydown', handle))
}
