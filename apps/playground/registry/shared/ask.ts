// Content's handlers refuse something by preventing an event. These make that event, and say if it was let pass.
import type { OpenChangeDetails } from '@drawer/dom'

type Handler<Asked> = ((event: Asked) => void) | undefined

/** How Content answers its Root. */
export interface ContentLink {
  mayClose(details: OpenChangeDetails): boolean
  mayTakeFocus(): boolean
  mayReturnFocus(): boolean
}

/** The event is really dispatched, so that it has a `target`. It does not bubble. */
export function ask<Asked extends Event>(
  target: EventTarget | null | undefined,
  event: Asked,
  handler: Handler<Asked>,
) {
  if (!handler) return true
  target ??= document
  target.addEventListener(event.type, handler as EventListener, { once: true })
  return target.dispatchEvent(event)
}

export const askAboutFocus = (content: EventTarget | null | undefined, handler: Handler<Event>) =>
  ask(content, new Event('drawer.autofocus', { cancelable: true }), handler)

/** Android's Back counts as Escape. The real key is of no use here, as the drawer has prevented it already. */
export const askAboutEscape = (handler: Handler<KeyboardEvent>) =>
  ask(
    document.activeElement,
    new KeyboardEvent('drawer.escape', { key: 'Escape', code: 'Escape', cancelable: true }),
    handler,
  )
