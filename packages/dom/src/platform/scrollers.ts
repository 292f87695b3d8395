import { dimension, type Key } from './sides'
import { childrenOf, styleOf } from './tree'

export const mayScroll = (element: Element, key: Key) =>
  /auto|scroll/.test(styleOf(element)[dimension(key).overflow])

/** How far an element's content can move. */
export function scrollSpan(element: Element, key: Key) {
  const { scrollSize, clientSize } = dimension(key)
  return element[scrollSize] - element[clientSize]
}

export const scrolls = (element: Element, key: Key) => scrollSpan(element, key) > 0 && mayScroll(element, key)

/** Whether it starts at its far end, from where its scroll position counts down from 0. */
export function isReversed(element: Element, key: Key) {
  const { display, flexDirection, direction } = styleOf(element)
  const reversed =
    display.includes('flex') && flexDirection === (key === 'y' ? 'column-reverse' : 'row-reverse')
  return reversed !== (key === 'x' && direction === 'rtl')
}

/** How far an element can still scroll forwards (`towards` > 0) or backwards. */
export function scrollRoom(element: Element, key: Key, towards: number) {
  const span = scrollSpan(element, key)
  const behind = element[dimension(key).scroll] + (isReversed(element, key) ? span : 0)
  const room = towards > 0 ? span - behind : behind
  // Sizes are rounded and positions are not, so a scroller at its end can seem to have a fraction left.
  return room < 1 ? 0 : room
}

/** Scrolls at once, even where the page asks for smooth scrolling. */
export const scrollBy = (element: Element, key: Key, distance: number) =>
  element.scrollBy?.({ [dimension(key).start]: distance, behavior: 'instant' })

/** How deep, and among how many siblings, a drawer's main scroller is looked for. */
const SEARCH_DEPTH = 6
const SEARCH_WIDTH = 20

/** The scroller that fills a drawer: Body, a list inside it, one of the user's own, or Content itself. */
export function findMainScroller(from: HTMLElement, key: Key): HTMLElement | undefined {
  const { offsetSize } = dimension(key)
  let idle: HTMLElement | undefined
  let at: HTMLElement | undefined = from
  for (let depth = 0; at && depth < SEARCH_DEPTH && at[offsetSize] * 2 >= from[offsetSize]; depth++) {
    if (scrolls(at, key)) return at
    if (mayScroll(at, key)) idle = at
    const children: HTMLElement[] = childrenOf(at, SEARCH_WIDTH).filter(({ inert }) => !inert)
    at = children.sort((a, b) => b[offsetSize] - a[offsetSize])[0]
  }
  return idle
}
