import type { StackEntry, Stage } from '../../contract'
import { pageWide } from '../../platform/page-wide'
import { ancestry, childrenOf, contains } from '../../platform/tree'

const STAYS_LIVE =
  '[data-drawer-keep-active], [aria-live]:not([aria-live=off]), [role=status], [role=alert], [role=log]'
const UNRENDERED = 'script, style, link, template'

/** By drawer: the page as it was when that came to hold it. */
const notes = () => pageWide(globalThis, 'behind', () => new WeakMap<StackEntry, HTMLElement[]>())

/** An empty element is likely to be where another library will put its popups. */
const isPortalHost = (element: HTMLElement) =>
  element.matches('div:not([tabindex], [role], [contenteditable])') &&
  !element.shadowRoot &&
  !element.childElementCount &&
  !element.textContent?.trim()

/** The fewest elements that cover `elements`, but none of the `spared`. */
function cover(elements: HTMLElement[], spared: (Element | undefined)[]): HTMLElement[] {
  const around = new Set(spared.flatMap(ancestry))
  const visit = (element: HTMLElement): HTMLElement[] => {
    if (spared.includes(element)) return []
    return around.has(element) ? childrenOf(element).flatMap(visit) : [element]
  }
  return elements.flatMap(visit)
}

function layersOf(entry: StackEntry) {
  const { content, overlay } = entry.read()
  return [content, overlay]
}

/** Notes what is on the page now, or forgets it. Whatever comes later, such as a select's list, stays live. */
export function notePage({ entry, content }: Stage, holds: boolean) {
  if (!holds) notes().delete(entry)
  else if (!notes().has(entry)) {
    const behind = cover([content.ownerDocument.body], layersOf(entry)).filter(
      (element) =>
        !element.matches(UNRENDERED) &&
        (!isPortalHost(element) || element.matches('[data-drawer-overlay], [data-drawer-swipe-area]')),
    )
    notes().set(entry, behind)
  }
}

/** Whether an element outside a modal drawer was not on the page when that opened. */
export const cameLater = ({ entry }: Stage, element: Element) =>
  !!notes()
    .get(entry)
    ?.every((covered) => !contains(covered, element))

/** Makes inert what is behind the top modal drawer, and frees all else that was. */
export function syncInert(stage: Stage) {
  const stack = stage.stack()
  const top = stack.findLastIndex((entry) => notes().has(entry))
  const behind = notes().get(stack[top]!) ?? []
  // Live regions of the drawers below are covered with the rest of those drawers.
  const live = behind.flatMap((element) =>
    element.matches('[data-drawer-content]')
      ? []
      : element.matches(STAYS_LIVE)
        ? [element]
        : [...element.querySelectorAll(STAYS_LIVE)],
  )
  const wanted = new Set(cover(behind, [...stack.slice(top).flatMap(layersOf), ...live]))

  const ours = pageWide(stage.content.ownerDocument, 'inert', () => new Set<HTMLElement>())
  for (const element of ours) {
    if (wanted.has(element)) continue
    element.removeAttribute('inert')
    ours.delete(element)
  }
  for (const element of wanted) {
    if (element.hasAttribute('inert')) continue
    element.setAttribute('inert', '')
    ours.add(element)
  }
}
