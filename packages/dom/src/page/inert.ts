import type { Instance } from '../driver/instance'
import { drawersIn } from '../driver/stack'
import { ancestry, childrenOf, contains } from '../util/tree'

const STAYS_LIVE =
  '[data-drawer-keep-active], [aria-live]:not([aria-live=off]), [role=status], [role=alert], [role=log]'
const UNRENDERED = 'script, style, link, template'

/** The page as it was when a modal drawer opened. */
type Holder = Instance & { behind?: HTMLElement[] | undefined }
type Page = Document & Record<symbol, Set<HTMLElement> | undefined>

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

const layersOf = ({ parts }: Instance) => [parts.content, parts.overlay]

/** Notes what is on the page now, or forgets it. Whatever comes later, such as a select's list, stays live. */
export function notePage(drawer: Holder, content: HTMLElement, modal: boolean) {
  drawer.behind = modal
    ? (drawer.behind ??
      cover([content.ownerDocument.body], layersOf(drawer)).filter(
        (element) =>
          !element.matches(UNRENDERED) &&
          (!isPortalHost(element) || element.matches('[data-drawer-overlay], [data-drawer-swipe-area]')),
      ))
    : undefined
}

/** Whether an element outside a modal drawer was not on the page when that opened. */
export const cameLater = ({ behind }: Holder, element: Element) =>
  !!behind && !behind.some((covered) => contains(covered, element))

/** Makes inert what is behind the top modal drawer, and frees all else that was. */
export function syncInert(document: Document) {
  const stack: Holder[] = drawersIn(document)
  const top = stack.findLastIndex((drawer) => drawer.behind)
  const behind = stack[top]?.behind ?? []
  // Live regions of the drawers below are covered with the rest of those drawers.
  const live = behind.flatMap((element) =>
    element.matches('[data-drawer-content]')
      ? []
      : element.matches(STAYS_LIVE)
        ? [element]
        : [...element.querySelectorAll(STAYS_LIVE)],
  )
  const wanted = new Set(cover(behind, [...stack.slice(top).flatMap(layersOf), ...live]))

  const ours = ((document as Page)[Symbol.for('drawer.inert')] ??= new Set())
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
