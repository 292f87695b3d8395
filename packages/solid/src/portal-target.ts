import type { PortalContainer } from '@drawer/dom'
import type { Driver } from '@drawer/dom/internal'
import { createEffect, createMemo, createSignal, type Accessor } from 'solid-js'
import { delegateEvents, DelegatedEvents } from 'solid-js/web'

/** Where to portal to while `isShown`. Nothing on a server, nor until hydration is over. */
export function createPortalTarget(
  driver: Driver,
  isShown: Accessor<boolean>,
  getContainer: Accessor<PortalContainer>,
): Accessor<Element | ShadowRoot | undefined> {
  const shown = createMemo(isShown)
  const [target, setTarget] = createSignal<Element | ShadowRoot>()
  // In an effect, when a container that is rendered along with the drawer exists and its ref is set.
  createEffect(() => {
    const next = shown() ? driver.portalTarget(getContainer()) : undefined
    // Solid listens on its own document only, so no handler would run in an iframe.
    if (next && next.ownerDocument !== document) delegateEvents([...DelegatedEvents], next.ownerDocument)
    setTarget(next)
  })
  return target
}
