import { CAPTURE, listen, pathOf } from '../platform/events'
import { all, shared, type Undo } from '../platform/undo'

/** Gets the trigger that is about to be used, or nothing once the page has been parsed. */
type Watcher = (trigger?: HTMLElement) => void
type Page = Document & Record<symbol, Set<Watcher> | undefined>

/**
 * Tells of triggers that came into the page after their drawer, as each is first focused or pressed. All drawers
 * of a document share these listeners, which is cheaper than observing the page.
 */
export function watchTriggers(document: Document, watcher: Watcher): Undo {
  const watchers = ((document as Page)[Symbol.for('drawer.trigger-watchers')] ??= new Set())
  const tell = (trigger?: HTMLElement) => [...watchers].forEach((each) => each(trigger))

  function onUse(event: Event) {
    const trigger = pathOf(event).find((element) => element.hasAttribute('data-drawer-trigger'))
    if (trigger) tell(trigger)
  }

  watchers.add(watcher)
  return all(
    () => watchers.delete(watcher),
    shared(document, 'triggers', () =>
      all(
        // On its way down, so that a trigger which is attached now still gets this click.
        listen(document.documentElement, 'click focusin', onUse, CAPTURE),
        document.readyState === 'loading' && listen(document, 'DOMContentLoaded', () => tell()),
      ),
    ),
  )
}
