/** A finger that has gone this far is no longer tapping. It is where iOS starts to pan. */
export const TAP_SLOP_PX = 10
/** How far a mouse or a pen goes before its axis is chosen. */
export const CURSOR_SLOP_PX = 6
/** A page rests at less than this with a fixed `width`, or once iOS has zoomed to a field with small text. */
const ZOOMED_IN = 1.5
/** How far outside selected text its handles can be taken hold of. */
const HANDLE_REACH_PX = 24

/** Only WebKit on iOS knows this property. */
export const isIos = (view: Window & typeof globalThis) =>
  view.CSS?.supports?.('-webkit-touch-callout', 'none')

/** Whether a person has zoomed in, and so pans the view with one finger. */
export const isZoomedIn = (view: Window) => (view.visualViewport?.scale ?? 1) > ZOOMED_IN

/** Whether the browser needs a touch that lands here: to pan a zoomed view, or to move a handle of selected text. */
export function isBrowsersTouch(view: Window, { clientX: x, clientY: y }: Touch | MouseEvent) {
  const selection = view.getSelection()
  const box = selection?.isCollapsed === false && selection.getRangeAt(0).getBoundingClientRect()
  const distance = box ? Math.max(box.left - x, x - box.right, box.top - y, y - box.bottom) : Infinity
  return distance < HANDLE_REACH_PX || isZoomedIn(view)
}
