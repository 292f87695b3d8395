import type { Axis } from '@drawer/core'
import { scrollBy, scrollRoom, scrolls } from '../../platform/scrollers'
import { dimension } from '../../platform/sides'
import { borrowStyles } from '../../platform/borrow'
import { listen, nextFrame } from '../../platform/events'
import { viewOf } from '../../platform/tree'
import { all, nothing, type Undo } from '../../platform/undo'

/** The share of a fling's speed that is left after each ms, as on iOS. */
const FRICTION = 0.998
/** In px/ms: slower than this, a fling has ended. */
const STILL = 0.02

export type List = ReturnType<typeof listUnder>

/** The scrollers under a finger, as one list. Distances are the finger's, positive towards open. */
export function listUnder(path: HTMLElement[], { key, sign }: Axis) {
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

  return {
    innermost: scrollers[0],
    scroll,
    room: (towards: number) =>
      scrollers.reduce((sum, scroller) => sum + scrollRoom(scroller, key, sign * towards), 0),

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

    /** Lets a list that script was scrolling run on, as a native one would, until it slows or is touched. */
    fling(velocity: number): Undo {
      const view = viewOf(path[0]!)
      let cancel = nothing
      let before: number | undefined
      const stop = all(
        () => cancel(),
        listen(view, 'touchstart wheel', () => stop(), { capture: true, passive: true }),
      )
      function step(time: number) {
        const decay = FRICTION ** (time - (before ?? time - 16))
        const distance = (velocity * (decay - 1)) / Math.log(FRICTION)
        before = time
        velocity *= decay
        if (Math.abs(velocity) > STILL && scroll(distance) === distance) cancel = nextFrame(view, step)
        else stop()
      }
      cancel = nextFrame(view, step)
      return stop
    },
  }
}
