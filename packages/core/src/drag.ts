import { along } from './axis'
import { clamp } from './clamp'
import type { Body } from './flight'
import type { Layout } from './layout'
import type { Settings } from './options'
import { rubberBand, rubberBandSlope } from './rubber-band'
import type { PointerSample } from './types'
import { trackVelocity } from './velocity'

/** No screen is this large, and sums of such coordinates stay finite. */
const MAX_COORDINATE = 1e9

/** UIKit's limits to how far a sheet gives above its highest stop, and below its lowest. */
const MAX_RISE_PX = 100
const MAX_SINK_PX = 200

export const isUsable = (sample: PointerSample | undefined) =>
  !!sample &&
  [sample.x, sample.y, sample.time].every(Number.isFinite) &&
  Math.hypot(sample.x, sample.y) < MAX_COORDINATE

export type Drag = ReturnType<typeof startDrag>

/** Follows a pointer that took hold at `first`, while the drawer showed `from` px. */
export function startDrag(first: PointerSample, from: number, { axis }: Layout) {
  const tracker = trackVelocity()
  let travel = 0
  tracker.add(travel, first.time)

  const drag = {
    kind: 'drag' as const,
    from,
    /** How many px would show with no band at either end. */
    reach: () => from + travel,
    /** False for a tap, which decides nothing. */
    moved: false,
    follow(sample: PointerSample, layout: Layout, settings: Settings): Body {
      travel = along(axis, sample) - along(axis, first)
      tracker.add(travel, sample.time)
      drag.moved ||= travel !== 0
      // The ends take in the place where it was caught, or a drawer in flight would jump to them.
      const floor = settings.closeOnSwipe ? 0 : Math.min(layout.lowest, from)
      const free = clamp(from + travel, floor, Math.max(layout.top, from))
      const overshoot = from + travel - free
      // Neither band lets it leave the screen.
      const band =
        overshoot > 0
          ? clamp(layout.viewport - free, 0, MAX_RISE_PX)
          : Math.min(layout.size / 4, floor / 2, MAX_SINK_PX)
      return {
        visible: free + rubberBand(overshoot, band, settings.rubberBand),
        gain: rubberBandSlope(overshoot, band, settings.rubberBand),
        // Worked out when asked for: most moves are followed by another, and no one wants their speed.
        get velocity() {
          return tracker.at(sample.time)
        },
      }
    },
  }
  return drag
}
