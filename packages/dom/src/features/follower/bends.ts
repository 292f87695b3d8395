import type { Frame } from '@drawer/core'

/** How closely a follower's styles are looked at, in px of the drawer. */
const STEP_PX = 4
const NUMBER = /-?\d*\.?\d+(?:e-?\d+)?/g

/**
 * The amounts shown at which styles stop changing evenly. The compositor plays straight lines between keyframes, so it
 * needs one at each. `at` is the user's, and may be any function of the frame.
 */
export function findBends(at: (frame: Frame) => object, frameAt: (visible: number) => Frame, size: number) {
  const samples = Array.from({ length: Math.ceil(size / STEP_PX) + 2 }, (_, index) =>
    (String(Object.values(at(frameAt(index * STEP_PX)))).match(NUMBER) ?? []).map(Number),
  )
  return samples.flatMap((numbers, index) => {
    const [before, after] = [samples[index - 1], samples[index + 1]]
    const isEven = (number: number, place: number) =>
      Math.abs(before![place]! + after![place]! - 2 * number) < 1e-6
    return before && after && !numbers.every(isEven) ? index * STEP_PX : []
  })
}
