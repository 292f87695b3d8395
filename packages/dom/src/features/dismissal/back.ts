import type { Stage } from '../../contract'
import { CAPTURE, later, listen } from '../../platform/events'
import { focusedIn, viewOf } from '../../platform/tree'
import { all, nothing, type Undo } from '../../platform/undo'

interface CloseWatcher extends EventTarget {
  destroy(): void
}

/** Few popups know of Back, so the one on top is told by the key that they all know. */
function passOn({ content }: Stage) {
  const view = viewOf(content)
  const init = { key: 'Escape', code: 'Escape', keyCode: 27, bubbles: true, cancelable: true, composed: true }
  for (const type of ['keydown', 'keyup'])
    focusedIn(view.document)?.dispatchEvent(new view.KeyboardEvent(type, init))
}

export function pressBack(stage: Stage, event: Event) {
  if (stage.offers.layers?.hasLayerAbove()) passOn(stage)
  else if (!stage.offers.views?.pop('back', event)) stage.dismiss('back', event)
}

/**
 * Closes on Android's Back, which then leaves the history alone. Only the top drawer may have a watcher: those
 * made with no user activation between them form a group, which one Back closes whole.
 */
export function closeOnBack(stage: Stage): Undo {
  const view = viewOf(stage.content)
  const Watcher = (view as { CloseWatcher?: new () => CloseWatcher }).CloseWatcher
  if (!Watcher) return nothing
  let watcher: CloseWatcher
  let escaping = false

  function watch() {
    watcher = new Watcher!()
    listen(watcher, 'close', (event) => {
      // A watcher is spent once it has fired, and the drawer may yet stay open.
      watch()
      if (!escaping) pressBack(stage, event)
    })
  }

  // Chromium and Firefox also fire a watcher for an Escape that was not prevented, which has been judged already.
  function onKeyDown(event: KeyboardEvent) {
    escaping = event.key === 'Escape' && event.isTrusted
    if (escaping) later(() => (escaping = false))
  }

  watch()
  return all(() => watcher.destroy(), listen(view, 'keydown', onKeyDown, CAPTURE))
}
