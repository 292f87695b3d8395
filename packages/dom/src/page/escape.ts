import type { Instance } from '../driver/instance'
import { closesOn } from '../driver/options'
import { CAPTURE, later, listen } from '../util/events'
import { viewOf } from '../util/tree'
import { all, nothing, type Undo } from '../util/undo'
import { hasLayerAbove, isOverModal } from './layers'

/** Safari ends a composition before it sends the key that ended it, which then has only this code to tell it by. */
const IME_KEY_CODE = 229

const isEscape = (event: KeyboardEvent) =>
  event.key === 'Escape' && !event.isComposing && event.keyCode !== IME_KEY_CODE

/** Closes the top drawer on an Escape that nothing above or inside it has used. */
export function closeOnEscape(drawer: Instance, content: HTMLElement): Undo {
  const view = viewOf(content)
  let ours: Event | undefined

  function handle(event: KeyboardEvent) {
    if (event !== ours || event.defaultPrevented) return
    drawer.contentOptions.onEscape?.(event)
    if (event.defaultPrevented) return
    const closes = closesOn(drawer.options, 'closeOnEscape')
    // Prevented, it reaches no modal below, native or not.
    if (closes || drawer.state.modal) event.preventDefault()
    if (closes && !event.repeat) drawer.act(() => drawer.core.close(undefined, 'escape'), { event })
  }

  // Whose key it is gets decided before anyone has closed anything.
  function claim(event: KeyboardEvent) {
    ours = isEscape(event) && drawer.state.isTop && !hasLayerAbove(drawer, content) ? event : undefined
    // A modal below captures keys on the document, and would take this one for its own.
    if (ours && isOverModal(drawer, content)) handle(event)
  }

  return all(listen(view, 'keydown', claim, CAPTURE), listen(view, 'keydown', handle))
}

interface CloseWatcher extends EventTarget {
  destroy(): void
}

/**
 * Closes on Android's Back, which then leaves the history alone. Only the top drawer may have a watcher: those
 * made with no user activation between them form a group, which one Back closes whole.
 */
export function closeOnBack(drawer: Instance, content: HTMLElement): Undo {
  const view = viewOf(content)
  const Watcher = (view as { CloseWatcher?: new () => CloseWatcher }).CloseWatcher
  if (!Watcher) return nothing
  let watcher: CloseWatcher
  let escaping = false

  function watch() {
    watcher = new Watcher!()
    listen(watcher, 'close', (event) => {
      // A watcher is spent once it has fired, and the drawer may yet stay open.
      watch()
      if (!escaping) drawer.act(() => drawer.core.close(undefined, 'back'), { event })
    })
  }

  // Chromium and Firefox also fire a watcher for an Escape that was not prevented, which has been judged already.
  function onKeyDown(event: KeyboardEvent) {
    escaping = event.key === 'Escape'
    if (escaping) later(() => (escaping = false))
  }

  watch()
  return all(() => watcher.destroy(), listen(view, 'keydown', onKeyDown, CAPTURE))
}
