import type { PointerSample } from '@drawer/core'
import type { Gesture, Press, Stage } from '../../contract'
import { scrollRoom, scrolls } from '../../platform/scrollers'
import { CURSOR_SLOP_PX, TAP_SLOP_PX } from '../../platform/touches'
import { contains } from '../../platform/tree'
import { nothing } from '../../platform/undo'
import type { Slide } from './slide'

/** Nearer than this to its place, a sliding view is as good as at rest, and a touch does not catch it. */
const CATCH_PX = 2

export interface Row {
  /** The way that a view leaves when it is popped: 1 for the right, and -1 for the left. */
  readingSign(): number
  slide(): Slide | undefined
  /** Takes hold of the slide under way, or of a new one whose views leave towards `sign`. */
  grab(sample: PointerSample, sign?: number): void
}

/** Gives a sideways swipe to the views, and any other gesture to the drawer's `own`. */
export function shareGesture(stage: Stage, own: Gesture, { down, path, touch }: Press, row: Row): Gesture {
  const { axis, options, parts, state } = stage
  if (options.draggable === false || !state.open || path.at(-1) !== stage.content) return own
  const caught = contains(parts.views, path[0]) && (row.slide()?.distance() ?? 0) > CATCH_PX
  let owner: 'views' | 'drawer' | undefined
  let last = down
  if (caught) row.grab(down)

  function pops(sign: number) {
    if (!stage.offers.views!.depth()) return false
    if (path.some((element) => scrolls(element, 'x') && scrollRoom(element, 'x', -sign))) return false
    // In a side drawer, the swipe that would close it pops first.
    return sign === row.readingSign() || (axis.key === 'x' && sign === axis.sign)
  }

  function decide(sample: PointerSample) {
    const [x, y] = [sample.x - down.x, sample.y - down.y]
    if (Math.hypot(x, y) < (touch ? TAP_SLOP_PX : CURSOR_SLOP_PX)) return
    owner = Math.abs(x) > Math.abs(y) && (caught || pops(Math.sign(x))) ? 'views' : 'drawer'
    if (owner === 'drawer') return row.slide()?.letGo()
    own.end()
    // As with the drawer, the way that it took to recognise the swipe is not applied.
    if (!caught) row.grab(sample, Math.sign(x))
  }

  const unlessOurs = (ask: () => boolean, ours: boolean) => () => (owner === 'views' ? ours : ask())

  return {
    isUndecided: unlessOurs(own.isUndecided, false),
    dragged: unlessOurs(own.dragged, true),
    blocks: unlessOurs(own.blocks, true),

    move(sample, panning) {
      last = sample
      if (!owner) decide(sample)
      if (owner === 'views') row.slide()?.move(sample)
      else own.move(sample, panning)
    },

    end(time) {
      row.slide()?.letGo(owner === 'views' && time !== undefined ? { ...last, time } : undefined)
      return owner === 'views' ? nothing : own.end(time)
    },
  }
}
