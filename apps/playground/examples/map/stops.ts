/** Pixels above 1, a share of the viewport below. */
export const PEEK = 88
export const HALF = 0.45
export const FULL = 0.92
