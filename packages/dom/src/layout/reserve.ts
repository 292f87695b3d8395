import type { Axis } from '@drawer/core'
import { borrowStyles } from '../util/borrow'
import { styleOf } from '../util/tree'
import { all, nothing } from '../util/undo'
import { findMainScroller, scrollBy, scrollRoom } from './scrollers'
import { amount, px, sidesOf } from './sides'

/**
 * Below its top stop, part of a drawer is off screen. Resizing it to fit would cost a layout on every move, so
 * its scroller gets that much padding instead, which lets the last row be scrolled into view.
 */
export function createReserve(content: HTMLElement) {
  let scroller: HTMLElement | undefined
  let axis: Axis
  let padding = 0
  let undo = nothing

  const room = () => scrollRoom(scroller!, axis.key, axis.sign)

  function clear() {
    undo()
    padding = 0
  }

  function pad(hidden: number) {
    const { attached, free, size, clientSize, offsetSize } = sidesOf(axis)
    const element = scroller!
    const style = styleOf(element)
    const own = amount(style.getPropertyValue(`padding-${attached}`))
    const outer = element[offsetSize]
    padding = Math.min(hidden, element[clientSize] - own - amount(style.getPropertyValue(`padding-${free}`)))
    undo = borrowStyles(element, {
      'box-sizing': 'border-box',
      [`padding-${attached}`]: px(own + padding),
      // So that focus and scrollIntoView also keep to the part that shows.
      [`scroll-padding-${attached}`]: px(padding),
    })
    // A scroller that is sized by its content would grow by the padding, and the drawer with it.
    if (element[offsetSize] > outer) undo = all(undo, borrowStyles(element, { [`max-${size}`]: px(outer) }))
  }

  const reserve = {
    hidden: 0,
    /** The padding that Content itself has been given, which already moves what is laid out inside it. */
    onContent: () => (scroller === content ? padding : 0),
    /** How far the scroller must go back so that no padding shows while `hidden` px are off screen. */
    excess: (hidden: number) => (padding && padding > hidden ? padding - Math.max(hidden, 0) - room() : 0),
    /** Keeps the last row on the screen's edge while the drawer rises, where a blank strip would open. */
    follow(hidden: number) {
      const excess = reserve.excess(hidden)
      if (excess >= 1) scrollBy(scroller!, axis.key, -axis.sign * excess)
    },
    /** Makes room for `hidden` px. `measure` runs while there is none, and says how many. */
    set(nextAxis: Axis, from: HTMLElement, measure: () => number) {
      const previous = scroller
      const scroll = previous?.scrollTop
      const before = padding && axis === nextAxis ? { padding, room: room() } : undefined
      clear()
      reserve.hidden = measure()
      axis = nextAxis
      if (reserve.hidden >= 1 && axis.key === 'y') {
        scroller = findMainScroller(from, axis.key)
        if (scroller) pad(reserve.hidden)
      }
      if (previous && previous.scrollTop !== scroll) scrollBy(previous, 'y', scroll! - previous.scrollTop)
      // Where the scroll position counts from the padded side, less padding would otherwise shift the rows.
      if (before && before.padding > padding && scroller === previous) {
        scrollBy(
          scroller!,
          axis.key,
          axis.sign * (room() - Math.max(0, before.room - before.padding + padding)),
        )
      }
    },
    stop: clear,
  }
  return reserve
}
