import type { Frame } from '@drawer/core'
import { lagOf } from '@drawer/core/internal'
import type { Stage, Track } from '../contract'
import { borrowStyles } from '../platform/borrow'
import { placed } from '../platform/css'
import { scrollSpan } from '../platform/scrollers'
import { dimension, px } from '../platform/sides'
import { styleOf } from '../platform/tree'
import { nothing } from '../platform/undo'

export type Stretch = ReturnType<typeof planStretch>

/**
 * How a drawer that has just been laid out shows a change of size. One on the screen's edge takes its new size at
 * once and slides, which the compositor plays. Where that would show, its box is stretched, at a layout a frame.
 */
export function planStretch({ content, axis: { key, sign }, parts, options }: Stage, gap: number) {
  const [along, across] = [dimension(key), dimension(key === 'x' ? 'y' : 'x')]
  const [length, breadth] = [content[along.offsetSize], content[across.offsetSize]]
  const isOurs = content.matches(placed)
  // A slide would take a top drawer's first rows along, and a Footer cannot be held outside a Content that clips.
  const cannotSlide = () => sign < 0 || (parts.footer && styleOf(content).overflow !== 'visible')
  const isWhole = isOurs && (!sign || gap || (key === 'y' && !options.snapPoints?.length && cannotSlide()))

  /** How many px longer than it was measured a frame draws Content. */
  const by = (frame: Frame) => (isWhole ? lagOf(frame, 'size') : 0)
  const isUnderWay = (frame: Frame) => !!(by(frame) || lagOf(frame, 'breadth'))

  const scroller = parts.body ?? content
  const fits = !scrollSpan(scroller, 'y')
  const sized = (size: string, value: number) => {
    const limit = size === 'width' ? 'Width' : 'Height'
    return { [size]: px(value), ['min' + limit]: px(value), ['max' + limit]: px(value) }
  }
  const track: Track = {
    element: content,
    onlyFrom: isUnderWay,
    at: (frame) => ({
      ...sized(along.size, length + by(frame)),
      ...sized(across.size, breadth + lagOf(frame, 'breadth')),
    }),
    // Or a scrollbar would come and go as it grows.
    whileMoving: () => (fits ? borrowStyles(scroller, { 'overflow-y': 'hidden' }) : nothing),
  }

  // A top or bottom drawer is as broad as the screen.
  return {
    isWhole: !!isWhole,
    by,
    isUnderWay,
    track,
    breadth: isOurs && (key === 'x' || !sign) ? breadth : undefined,
  }
}
