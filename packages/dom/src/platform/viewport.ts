import { ancestry, styleOf, viewOf } from './tree'

/** The width and height of the box that fixed elements are placed in. */
export function pageSize(element: Element): [width: number, height: number] {
  const { innerWidth, innerHeight } = viewOf(element)
  const { clientWidth = 0, clientHeight = 0 } = element.ownerDocument.scrollingElement ?? {}
  // WebKit shrinks the window's inner size under a pinch zoom, and the page's own size stays.
  return [Math.max(innerWidth, clientWidth), Math.max(innerHeight, clientHeight)]
}

/** How many of the window's px one of an element's own comes to, by the CSS `zoom` of all that it is inside. */
export const zoomOf = (element: Element) =>
  element.currentCSSZoom ?? ancestry(element).reduce((zoom, at) => zoom * (Number(styleOf(at).zoom) || 1), 1)
