import type { SpringOptions } from './types'

/** A move that ends at 0: how far from its target it is, `elapsed` ms after it began. */
export interface Curve {
  duration: number
  offsetAt(elapsed: number): number
}

/** Closer than this to its target, a move cannot be seen any more. */
export const REST_PX = 0.5
const STEP_MS = 8
/** A barely damped spring is cut off here, so that every move ends. */
const MAX_DURATION_MS = 10_000
const STIFFNESS = 400

/** A spring's undamped frequency in radians per ms. */
export const springFrequency = ({ stiffness = STIFFNESS, mass = 1 }: SpringOptions) =>
  Math.sqrt(stiffness / mass) / 1000

/** A spring let go `offset` px from its target at `velocity` px/ms, solved in closed form. */
export function spring(offset: number, velocity: number, options: SpringOptions = {}): Curve {
  const { damping, mass = 1 } = options
  const frequency = springFrequency(options)
  const decay = damping === undefined ? frequency : damping / mass / 2000
  const discriminant = decay ** 2 - frequency ** 2
  const root = Math.sqrt(Math.abs(discriminant))
  const push = velocity + decay * offset

  function offsetAt(time: number) {
    if (root < 1e-7) return Math.exp(-decay * time) * (offset + push * time)
    if (discriminant < 0) {
      return (
        Math.exp(-decay * time) * (offset * Math.cos(root * time) + (push / root) * Math.sin(root * time))
      )
    }
    const slow = (offset + push / root) * Math.exp((root - decay) * time)
    const fast = (offset - push / root) * Math.exp(-(root + decay) * time)
    return (slow + fast) / 2
  }

  // The amplitude counts speed too, so a bounce through the target is not taken for rest.
  const amplitudeAt = (time: number) =>
    Math.hypot(offsetAt(time), (offsetAt(time + 1) - offsetAt(time)) / frequency)
  let duration = 0
  while (duration < MAX_DURATION_MS && amplitudeAt(duration) > REST_PX) duration += STEP_MS
  return { duration, offsetAt }
}
