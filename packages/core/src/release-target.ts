import { clamp } from './clamp'

/** How far ahead a release looks, as in UIKit's sheets. Longer, and an ordinary flick starts to skip stops. */
const PROJECTION_MS = 99

/** A release, in px shown and px/ms towards open. */
export interface Release {
  position: number
  velocity: number
  /** The stop that the drag began at. */
  origin: number
  /** The resting places, ascending, with 0 among them if the drawer may close. */
  stops: readonly number[]
}

export interface ReleaseRules {
  closeThreshold: number
  flickVelocity: number
  momentum: boolean
  sequential: boolean
}

/** The stop that a released drawer goes to. */
export function pickReleaseTarget(
  { position, velocity, origin, stops }: Release,
  rules: ReleaseRules,
): number {
  const nearest = (place: number) =>
    stops.findLastIndex((stop, index) => !index || place >= border(stop, index))
  const border = (stop: number, index: number) => {
    const below = stops[index - 1]!
    return below ? (below + stop) / 2 : stop * (1 - rules.closeThreshold)
  }

  let target = nearest(rules.momentum ? position + velocity * PROJECTION_MS : position)
  if (velocity && Math.abs(velocity) >= rules.flickVelocity) {
    const passed = stops.filter((stop) => (velocity > 0 ? stop <= position : stop < position)).length
    target = velocity > 0 ? Math.max(target, passed) : Math.min(target, passed - 1)
  }
  if (rules.sequential) target = clamp(target, nearest(origin) - 1, nearest(origin) + 1)
  return stops[clamp(target, 0, stops.length - 1)]!
}
