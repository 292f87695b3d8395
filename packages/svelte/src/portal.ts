import type { PortalContainer } from '@drawer/dom'
import { createDriver, type Driver } from '@drawer/dom/internal'
import { untrack } from 'svelte'
import type { Action } from 'svelte/action'
import type { Attachment } from 'svelte/attachments'

/** How to place each portalled element for a drawer. */
const portals = new WeakMap<Element, (driver: Driver) => void>()
/** Outlives the portal, as an attachment starts afresh for a new container. */
const owners = new WeakMap<Element, Driver>()
const contents = new WeakSet<Element>()

/**
 * Moves an element to the body, or to a container, which then confines the drawer in it. Put it on one element around
 * Overlay and Content: Svelte loses track of a block whose top-level nodes are parted.
 */
export const portal: Action<HTMLElement, PortalContainer> = startPortal

/** `portal` as an attachment: `{@attach portalTo()}`. */
export const portalTo =
  (container?: PortalContainer): Attachment<HTMLElement> =>
  (element) =>
    untrack(() => startPortal(element, container).destroy)

function startPortal(element: HTMLElement, initial?: PortalContainer) {
  let container = initial
  // Until a part says whose portal this is, it goes where any drawer's would.
  let driver = owners.get(element) ?? createDriver({}, { id: 'portal' })

  function place(owner = driver) {
    owners.set(element, (driver = owner))
    const target = driver.portalTarget(container)
    if (element.parentNode !== target) target.append(element)
  }

  portals.set(element, place)
  place()
  return {
    update(next: PortalContainer) {
      container = next
      place()
    },
    destroy: () => element.remove(),
  }
}

/** Marks where one drawer ends, so that another inside it does not claim the portal around them both. */
export const noteContent = (content: Element) => contents.add(content)

/** Tells the portal that an Overlay or a Content is in, if any, which drawer it serves. */
export function claimPortal(driver: Driver, layer: Element) {
  for (let element: Element | null = layer; element; element = element.parentElement) {
    if (element !== layer && contents.has(element)) return
    if (portals.has(element)) return portals.get(element)!(driver)
  }
}
