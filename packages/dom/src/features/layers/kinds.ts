// What an element is, judged by its role, its position and what it shows.
import { ancestry, childrenOf, styleOf, viewOf } from '../../platform/tree'

export const OURS =
  '[data-drawer-content], [data-drawer-overlay], [data-drawer-swipe-area], [data-drawer-tint]'
export const DIALOG = '[role$=dialog], dialog'
export const POPUP = `${DIALOG}, [role=menu], [role=listbox]`
export const MODAL = '[aria-modal=true]'
export const KEPT = '[data-drawer-keep-active]'
export const LIVE = '[aria-live]:not([aria-live=off]), [role=status], [role=alert], [role=log]'
/** A landmark that a hotkey leads to. Toasts that are announced from elsewhere float in one. */
const TOASTER = '[role=region][tabindex="-1"]'
/** The page's own frame, even where it floats and comes late. */
const LANDMARK = 'header, nav, main, footer'

/** Whether an element, or one inside it, matches. */
export const has = (element: Element, selector: string) =>
  element.matches(selector) || !!element.querySelector(selector)

export const isHidden = (element: Element) => styleOf(element).display === 'none'

const hasText = (element: Element) =>
  [...(element.shadowRoot ?? element).childNodes].some(
    (node) => node.nodeType === 3 && node.textContent!.trim(),
  )

/** Whether it is only a wrapper: it takes no room, or it is an invisible frame that presses go through. */
export function isHollow(element: HTMLElement) {
  // jsdom lays nothing out.
  if (!element.ownerDocument.documentElement.clientWidth) return !element.firstChild
  const { width, height } = element.getBoundingClientRect()
  const { position, pointerEvents, backgroundColor } = styleOf(element)
  const isFrame =
    /fixed|absolute/.test(position) && pointerEvents === 'none' && /, 0\)$/.test(backgroundColor)
  return (!width || !height || isFrame) && !hasText(element)
}

/** Whether it is placed against the window or the whole page. A virtual list's row is placed in the page's flow. */
export function floats(element: HTMLElement): boolean {
  const { position, zIndex } = styleOf(element)
  if (!/fixed|absolute/.test(position)) return false
  if (element.matches(POPUP)) return true
  if (element.matches(LANDMARK) || element.querySelector(`main:not(:is(${DIALOG}) *)`)) return false
  if (position === 'fixed' || has(element, POPUP)) return true
  const { body } = element.ownerDocument
  const base = (element.offsetParent ?? body) as HTMLElement
  const parent = ancestry(element)[1]!
  return base === body
    ? zIndex !== 'auto' || parent === body || isHollow(parent)
    : isHollow(base) && floats(base)
}

/** Whether any of it can be seen in the window. */
export function shows(element: HTMLElement): boolean {
  if (!element.isConnected || isHidden(element)) return false
  const { opacity, visibility } = styleOf(element)
  if (opacity === '0') return false
  if (isHollow(element)) return childrenOf(element).some(shows)
  const { left, top, right, bottom } = element.getBoundingClientRect()
  const { innerWidth, innerHeight } = viewOf(element)
  return visibility === 'visible' && right > 0 && bottom > 0 && left < innerWidth && top < innerHeight
}

/** A toast only tells. It has no claim to Escape, as a list or a dialog has. */
export const isToast = (layer: HTMLElement) =>
  !!layer.closest(LIVE) ||
  (has(layer, LIVE) &&
    !has(layer, `${MODAL}, dialog, [role=dialog], [role=menu], [role=listbox], [role=grid]`))

/** Whether a floating element is a toaster, and not a panel in a landmark of the page. */
export function isToaster(layer: HTMLElement) {
  const region = layer.closest<HTMLElement>(TOASTER)
  return !!region && (region === layer || isHollow(region)) && isSmall(layer)
}

function isSmall({ offsetWidth, offsetHeight, ownerDocument }: HTMLElement) {
  const { clientWidth, clientHeight } = ownerDocument.documentElement
  return offsetWidth < clientWidth && offsetHeight < clientHeight / 2
}

/** The toast that a live region speaks for. A bar, a sidebar or a dialog that has one inside is not a toast. */
export function toastAround(region: HTMLElement) {
  return ancestry(region).findLast(
    (box) => floats(box) && isToast(box) && (box === region || isHollow(box) || isSmall(box)) && shows(box),
  )
}
