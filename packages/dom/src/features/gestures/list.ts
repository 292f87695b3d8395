import type { Axis } from '@drawer/core'
import { borrowStyles } from '../../platform/borrow'
import { listen, PASSIVE } from '../../platform/events'
import { scrollBy, scrollRoom, scrolls } from '../../platform/scrollers'
import { dimension } from '../../platform/sides'
import { all, type Undo } from '../../platform/undo'
import { fling } from './fling'

/** A touch this soon after a fling has ended is the next of a run of flicks. */
const NEXT_FLICK_MS = 400

/** When each scroller last moved in a fling towards its closing end. */
const flungAt = new WeakMap<HTMLElement, number>()

export type List = ReturnType<typeof listUnder>

/** The scrollers under a finger, as one list. Distances are the finger's, positive towards open. */
export function listUnder(path: HTMLElement[], axis: Axis) {
  const { key, sign } = axis
  const scrollers = path.filter((element) => scrolls(element, key))
  /** Browsers drop the fractions of a scroll, which add up over a slow drag. */
  let owed = 0

  /** Scrolls, innermost first, and says how much of the distance that took. */
  function scroll(distance: number) {
    let left = Math.abs(distance)
    for (const scroller of scrollers) {
      const taken = Math.min(left, scrollRoom(scroller, key, sign * distance))
      if (!taken) continue
      owed += Math.sign(sign * distance) * taken
      scrollBy(scroller, key, Math.round(owed))
      owed -= Math.round(owed)
      left -= taken
    }
    return distance - Math.sign(distance) * left
  }

  const isFlung = (scroller: HTMLElement, time: number) =>
    time - (flungAt.get(scroller) ?? -Infinity) < NEXT_FLICK_MS

  return {
    scrollers,
    scroll,
    room: (towards: number) =>
      scrollers.reduce((sum, scroller) => sum + scrollRoom(scroller, key, sign * towards), 0),
    scrollsAcross: () =>
      path.some((element) => scrolls(element, 'x') || (scrolls(element, 'y') && (key === 'x' || !sign))),

    /** Ends a native scroll, which cannot be cancelled once begun. Script can still scroll the list. */
    freeze(): Undo {
      const { offsetSize, clientSize } = dimension(key === 'x' ? 'y' : 'x')
      return all(
        ...scrollers.map((scroller) =>
          borrowStyles(scroller, {
            ...(scroller[offsetSize] - scroller[clientSize] > 2 && { 'scrollbar-gutter': 'stable' }),
            [`overflow-${key}`]: 'hidden',
          }),
        ),
      )
    },

    fling: (velocity: number) => fling(scrollers.at(-1)!, axis, velocity, scroll),

    /** Follows the native fling that began at `time`, to know when it ends. */
    watchFling: (time: number) =>
      all(
        ...scrollers.map((scroller) => {
          flungAt.set(scroller, time)
          const onScroll = ({ timeStamp }: Event) =>
            isFlung(scroller, timeStamp) && flungAt.set(scroller, timeStamp)
          return listen(scroller, 'scroll', onScroll, PASSIVE)
        }),
      ),
    wasFlung: (time: number) => scrollers.some((scroller) => isFlung(scroller, time)),
  }
}
