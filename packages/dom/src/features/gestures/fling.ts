import type { Axis } from '@drawer/core'
import { clamp } from '@drawer/core/internal'
import { BLOCKING, CAPTURE, listen, nextFrame, PASSIVE, pathOf, prevent } from '../../platform/events'
import { px } from '../../platform/sides'
import { viewOf } from '../../platform/tree'
import { all, nothing, type Undo } from '../../platform/undo'

/** The share of a fling's speed that is left after each ms, as on iOS. */
const FRICTION = 0.998
/** In px/ms: slower than this, a fling has ended. */
const STILL = 0.02
/** In px/ms: slower than this, a row can be read and aimed at. */
const LEGIBLE = 0.1
/** A bounce goes as far as the list would have in this many ms, up to a limit. */
const BOUNCE_REACH_MS = 20
const MAX_BOUNCE_PX = 40
const BOUNCE_MS = 400

/** No script can scroll past an end, so the scroller itself moves by `shift` px, and is cut off at its old place. */
function bounce(scroller: HTMLElement, key: Axis['key'], shift: number) {
  if (viewOf(scroller).matchMedia?.('(prefers-reduced-motion)').matches) return
  const [x, y] = key === 'x' ? [shift, 0] : [0, shift]
  const shifted = { translate: `${x}px ${y}px`, clipPath: `inset(${[-y, x, y, -x].map(px).join(' ')})` }
  const atRest = { translate: '0', clipPath: 'inset(0)', easing: 'ease-out' }
  scroller.animate?.([atRest, { ...shifted, offset: 0.2, easing: 'ease' }, atRest], BOUNCE_MS)
}

/**
 * Lets a list that script was scrolling run on, as a native one would, until it slows, ends or is touched. `scroll`
 * moves it, and says how much of the distance that took.
 */
export function fling(
  scroller: HTMLElement,
  { key, sign }: Axis,
  velocity: number,
  scroll: (distance: number) => number,
): Undo {
  const view = viewOf(scroller)
  let cancel = nothing
  let before: number | undefined

  function onInput(event: Event) {
    stop()
    const path = pathOf(event)
    // The touch that stops a list clicks no row.
    if (event.type === 'wheel' || Math.abs(velocity) < LEGIBLE || !path.includes(scroller)) return
    const undo: Undo = listen(path[0], 'touchend touchcancel', (end) => (undo(), prevent(end)), BLOCKING)
  }

  function step(time: number) {
    const decay = FRICTION ** (time - (before ?? time - 16))
    const distance = (velocity * (decay - 1)) / Math.log(FRICTION)
    before = time
    velocity *= decay
    if (Math.abs(velocity) < STILL) return stop()
    if (scroll(distance) === distance) return void (cancel = nextFrame(view, step))
    stop()
    bounce(scroller, key, clamp(-sign * velocity * BOUNCE_REACH_MS, -MAX_BOUNCE_PX, MAX_BOUNCE_PX))
  }

  const stop = all(() => cancel(), listen(view, 'touchstart wheel', onInput, { ...CAPTURE, ...PASSIVE }))
  cancel = nextFrame(view, step)
  return stop
}
