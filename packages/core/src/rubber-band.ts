/** How far something of `size` gives when it is pulled `overshoot` px past its end. Never reaches `size`. */
export function rubberBand(overshoot: number, size: number, coefficient: number): number {
  const pull = coefficient * Math.abs(overshoot)
  return pull && Math.sign(overshoot) * size * (pull / (size + pull))
}

/** How many px it moves there for each further px of the pull. */
export const rubberBandSlope = (overshoot: number, size: number, coefficient: number) =>
  overshoot ? coefficient * (size / (size + coefficient * Math.abs(overshoot))) ** 2 || 0 : 1
