/** How far something of `size` gives when it is pulled `overshoot` px past its end. Never reaches `size`. */
export function rubberBand(overshoot: number, size: number, coefficient: number): number {
  const pull = coefficient * Math.abs(overshoot)
  return pull && Math.sign(overshoot) * size * (pull / (size + pull))
}
