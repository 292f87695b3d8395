import { pathOf } from '../../platform/events'

const SURFACES = '[data-drawer-content], [data-drawer-overlay], [data-drawer-swipe-area]'

/** The elements from an event's target out to `surface`; none if it belongs to a drawer inside this one. */
export function pathTo(surface: HTMLElement, event: Event) {
  const path = pathOf(event)
  const end = path.findIndex((element) => element.matches(SURFACES))
  return path[end] === surface ? path.slice(0, end + 1) : []
}
