import { safely } from '@drawer/dom/internal'

/**
 * Puts an event that can be prevented to Content's handlers, and says whether they let it pass. It is really
 * dispatched, since handlers tell one press from another by its `target`.
 */
export function ask<Asked extends Event>(
  target: EventTarget,
  type: string,
  handlers: (((event: Asked) => void) | undefined)[],
  originalEvent?: Event,
) {
  const event = new CustomEvent(type, { cancelable: true, detail: originalEvent && { originalEvent } })
  const tell = () => handlers.forEach((handler) => safely(handler, event as Event as Asked))
  target.addEventListener(type, tell, { once: true })
  return target.dispatchEvent(event)
}
