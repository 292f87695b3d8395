import type { Axis } from '@drawer/core'
import { clamp } from '@drawer/core/internal'
import { borrowStyles } from '../util/borrow'
import { styleOf } from '../util/tree'
import { all, nothing } from '../util/undo'
import { findMainScroller, isReversed, scrollBy, scrollRoom } from './scrollers'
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
  /** How much is off screen at the lowest stop. */
  let deepest = 0
  /** True of a reversed list in a bottom drawer, such as a chat, and of a plain one in a top drawer. */
  let startsAtEdge = false
  /** While the rows cling: how much of the padding has not been scrolled away. */
  let clearance = 0

  const room = () => scrollRoom(scroller!, axis.key, axis.sign)
  /** Whether the list starts at the screen's edge and the user has not scrolled it away from there. */
  const clings = () => startsAtEdge && room() < Math.max(0, padding - clearance) + 1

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

  /** Scrolls to where `distance` px are left before the padded end. */
  function leaveRoom(distance: number) {
    const surplus = room() - Math.max(0, distance)
    if (Math.abs(surplus) >= 0.5) scrollBy(scroller!, axis.key, axis.sign * surplus)
  }

  function repad(hidden: number) {
    // Content's own padding is written into the keyframes of its bars.
    if (scroller === content) return
    clear()
    pad((reserve.hidden = hidden))
  }

  /** Holds the rows on the screen's edge: by scrolling, and by padding where they are too few to scroll. */
  function cling(hidden: number) {
    if (hidden > reserve.hidden) repad(deepest)
    leaveRoom(padding - hidden)
    if (padding - room() - hidden >= 1) {
      repad(hidden)
      leaveRoom(padding - hidden)
    }
    clearance = padding - room()
  }

  /** How far the scroller must go back so that no padding shows while `hidden` px are off screen. */
  const excess = (hidden: number) => (padding > hidden ? padding - hidden - room() : 0)

  const reserve = {
    hidden: 0,
    /** The padding that Content itself has been given, which already moves what is laid out inside it. */
    onContent: () => (scroller === content ? padding : 0),
    /** Whether the scroll position is ours and not the user's. */
    holdsList: () => clings() && room() > 0,
    /** Whether `follow` will have work to do on the way to where `hidden` px are off screen. */
    lags(hidden: number) {
      const wanted = clamp(hidden, 0, deepest)
      return excess(wanted) >= 1 || (clings() && Math.abs(wanted - clearance) >= 1)
    },
    /** Keeps the last row on the screen's edge, where it clings or where a blank strip would open. */
    follow(hidden: number) {
      if (!clings()) clearance = padding
      if (!reserve.lags(hidden)) return
      const wanted = clamp(hidden, 0, deepest)
      if (clings()) cling(wanted)
      else leaveRoom(padding - wanted)
    },
    /** Makes room. `measure` runs while there is none, and says how much is off screen here and at the lowest stop. */
    set(nextAxis: Axis, from: HTMLElement, measure: () => [hidden: number, deepest: number]) {
      const previous = scroller
      const scroll = previous?.scrollTop
      const before = startsAtEdge && axis === nextAxis && { padding, deepest, room: room() }
      const clung = !before || clings()
      clear()
      ;[reserve.hidden, deepest] = measure()
      axis = nextAxis
      scroller = deepest >= 1 && axis.key === 'y' ? findMainScroller(from, axis.key) : undefined
      startsAtEdge = !!scroller && isReversed(scroller, axis.key) === axis.sign > 0
      if (scroller && reserve.hidden >= 1) pad(reserve.hidden)
      if (previous && previous.scrollTop !== scroll) scrollBy(previous, 'y', scroll! - previous.scrollTop)
      // Where the scroll position counts from the padded side, other padding would shift the rows. Padding that
      // changes along with the drawer's size only makes up for that.
      if (before && scroller === previous && deepest === before.deepest)
        leaveRoom(before.room - before.padding + padding)
      clearance = clung && startsAtEdge ? padding - room() : padding
    },
    stop: clear,
  }
  return reserve
}
