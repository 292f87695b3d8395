import type { Axis } from '@drawer/core'
import { clamp } from '@drawer/core/internal'
import { borrowStyles } from '../../platform/borrow'
import { scrollBy, scrollRoom } from '../../platform/scrollers'
import { amount, px, sidesOf } from '../../platform/sides'
import { styleOf } from '../../platform/tree'
import { all, nothing } from '../../platform/undo'

export type Padding = ReturnType<typeof createPadding>

/** Extra padding on the side of a scroller that is off screen, which lets its last row be scrolled into view. */
export function createPadding(scroller: HTMLElement, axis: Axis) {
  const { attached, free, size, clientSize, offsetSize } = sidesOf(axis)
  const style = styleOf(scroller)
  const own = amount(style.getPropertyValue(`padding-${attached}`))
  let outer = scroller[offsetSize]
  /** All of `outer` that is not for the rows. */
  const frame = outer - scroller[clientSize] + own + amount(style.getPropertyValue(`padding-${free}`))
  let undo = nothing

  const padding = {
    scroller,
    /** How many px off screen it was made for. */
    hidden: 0,
    /** How many px it came to: no more than the scroller can hold. */
    amount: 0,

    /** Tells it the scroller's new size, which saves the layout that reading it would take. */
    resize: (size: number) => void (outer = size),

    set(hidden: number) {
      undo()
      padding.hidden = hidden
      padding.amount = 0
      if (!hidden) return
      padding.amount = clamp(outer - frame, 0, hidden)
      undo = borrowStyles(scroller, {
        'box-sizing': 'border-box',
        [`padding-${attached}`]: px(own + padding.amount),
        // So that focus and scrollIntoView also keep to the part that shows.
        [`scroll-padding-${attached}`]: px(padding.amount),
      })
      // A scroller that is sized by its content would grow by the padding, and the drawer with it. 1 px is rounding.
      if (scroller[offsetSize] > outer + 1)
        undo = all(undo, borrowStyles(scroller, { [`max-${size}`]: px(outer) }))
    },

    /** How far the scroller is from its padded end. */
    room: () => scrollRoom(scroller, axis.key, axis.sign),

    /** Scrolls to where `distance` px are left before the padded end. */
    leaveRoom(distance: number) {
      const surplus = padding.room() - Math.max(0, distance)
      if (Math.abs(surplus) >= 0.5) scrollBy(scroller, axis.key, axis.sign * surplus)
    },
  }
  return padding
}
