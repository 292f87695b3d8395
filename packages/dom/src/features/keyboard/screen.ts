import { viewOf } from '../../platform/tree'
import { pageSize } from '../../platform/viewport'

/** A smaller loss of height is the browser's own bars. */
export const MIN_KEYBOARD_PX = 60

/** Where a stretch of the page starts, and how long it is. */
export type Span = [start: number, length: number]

/** Chromium's, in secure contexts. It reports a keyboard only where that overlays the page and resizes nothing. */
export const virtualKeyboardOf = (view: Window) =>
  (view.navigator as { virtualKeyboard?: EventTarget & { boundingRect: DOMRect } }).virtualKeyboard

/** What shows of the page, in the px that its fixed elements are placed in. */
export function readScreen(element: Element) {
  const view = viewOf(element)
  const [pageWidth, pageHeight] = pageSize(element)
  const { clientWidth = 0, scrollWidth = 0 } = element.ownerDocument.scrollingElement ?? {}
  const visual: Partial<VisualViewport> = view.visualViewport ?? {}
  const { width = pageWidth, height = pageHeight, scale = 1, offsetLeft = 0, offsetTop = 0 } = visual
  // The height alone: Android's `y` was in other coordinates (Chromium issue 493416495).
  const overlaid = (virtualKeyboardOf(view)?.boundingRect.height ?? 0) / scale

  // Chromium on Android sizes `innerWidth`, `innerHeight` and the box of fixed elements as if zoomed out to the widest
  // content (David Bokan's "Web Viewports Explainer", Fixed Viewport Size). `scrollWidth` leaves scrollbars out.
  const widest = Math.max(clientWidth, Math.min(pageWidth, scrollWidth)) || width
  // Zooming in shrinks the visual viewport too, but is no reason to make the drawer smaller.
  const pinch = Math.max(scale, 1)
  const share = width * pinch < widest - 1 ? (width * pinch) / widest : 1
  const within = (page: number, start: number, length: number): Span | undefined =>
    share < 1 ? [Math.min(start, page - length), length] : undefined

  const lost = Math.round(pageHeight * share - (height - overlaid) * pinch)
  const keyboardHeight = lost < MIN_KEYBOARD_PX ? 0 : lost
  return {
    pageWidth,
    pageHeight,
    /** How many px of the page a keyboard covers. */
    keyboardHeight,
    /** What the keyboard leaves, if there is one. iOS Safari also pans the visual viewport, to show the field. */
    aboveKeyboard: keyboardHeight ? ([offsetTop, height - overlaid] as Span) : undefined,
    /** What the screen holds of a page that is larger than it. */
    x: within(pageWidth, offsetLeft, width * pinch),
    y: within(pageHeight, offsetTop, keyboardHeight ? pageHeight * share : height * pinch),
  }
}
