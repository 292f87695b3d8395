import type { Axis } from '@drawer/core'
import { borrowAttribute, borrowStyles } from '../util/borrow'
import { styleOf } from '../util/tree'
import type { Undo } from '../util/undo'
import { dimension, px } from './sides'

/** Leaves the rounded corners of the shadow's copy hidden behind the drawer. */
const CORNER_PX = 40

/** Continues the drawer past the edge that it is attached to, so that no gap opens when it is pulled away. */
export function fillGap(content: HTMLElement, { key, sign }: Axis): Undo {
  const { overflow, boxShadow, backgroundColor } = styleOf(content)
  if (overflow === 'visible') return borrowAttribute(content, 'data-drawer-fill')
  // A drawer that clips would clip a pseudo-element too, but not its own shadow.
  const size = content[dimension(key).offsetSize]
  const offset = px(sign * Math.max(size - CORNER_PX, size / 2))
  const fill = `${key === 'x' ? `${offset} 0` : `0 ${offset}`} ${backgroundColor}`
  return borrowStyles(content, { 'box-shadow': boxShadow === 'none' ? fill : `${fill}, ${boxShadow}` })
}

/**
 * Keeps clear of notches and home bars. That takes a border which beats CSS resets, and so users' borders too:
 * it stays only where it comes to something.
 */
export function keepToSafeArea(content: HTMLElement): Undo {
  const undo = borrowAttribute(content, 'data-drawer-inset')
  if (!/[1-9]/.test(styleOf(content).borderWidth)) undo()
  return undo
}
