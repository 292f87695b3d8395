export const clamp = (value: number, min: number, max: number) => Math.min(Math.max(value, min), max)

/** Where `value` lies between `from` (0) and `to` (1). An empty range counts as passed once it is exceeded. */
export const share = (value: number, from: number, to: number) =>
  to > from ? clamp((value - from) / (to - from), 0, 1) : Number(value > from)
