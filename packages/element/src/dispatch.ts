import type { Drawer } from '@drawer/dom/internal'

/** Dispatches an event of the sheet, and says whether it was let through. */
export const dispatch: (host: HTMLElement, event: Event, drawer: Drawer) => boolean = (host, event) =>
  host.dispatchEvent(event)
