import type { Stop } from '@drawer/core'
import type { Instance } from './instance'

/** The stop that the drawer rests at or is heading for. */
export function currentStop({ core }: Instance): Stop {
  const { stops } = core.frame
  return stops.find((stop) => stop.index === core.state.snapIndex) ?? stops[0]!
}

/** The stops at which the page is live. */
export const liveStops = ({ core }: Instance) => core.frame.stops.filter((stop) => !stop.modal)

/** How many px will show once it has come to rest. */
export const targetOf = (drawer: Instance) => (drawer.core.state.open ? currentStop(drawer).visible : 0)
