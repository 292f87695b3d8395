import type { Stop } from '@drawer/core'
import { stopFor } from '@drawer/core/internal'
import type { Instance } from './instance'

export function currentStop({ core }: Instance): Stop {
  const { stops } = core.frame
  return stops.find((stop) => stop.index === core.state.snapIndex) ?? stops[0]!
}

/** The stops at which the page is live: those below `modalFrom`. */
export function liveStops({ core, options }: Instance): Stop[] {
  const { stops } = core.frame
  if (options.modalFrom === undefined) return []
  // Before the first measurement every stop shows 0 px, and their order in the list is the best guess.
  const from = stopFor({ stops, viewport: stops.at(-1)!.visible, size: Infinity }, options.modalFrom)
  return stops.filter((stop) => (from.visible ? stop.visible < from.visible : stop.index < from.index))
}

/** Whether it holds the page at its present stop, open or not. */
export const holdsPage = (drawer: Instance) =>
  (drawer.options.modal ?? true) && !liveStops(drawer).includes(currentStop(drawer))
