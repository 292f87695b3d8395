import { clamp, share } from './clamp'
import { parseEasing } from './easing'
import { REST_PX, type Curve } from './spring'
import type { TweenOptions } from './types'

/** A throw takes at most this many times what it would at its own speed, which leaves room to slow down. */
const COAST = 2
/** However hard the throw, the move keeps this share of its duration. */
const SHORTEST = 0.4

/** A timed move from `offset` px to 0, shortened if it was thrown that way at `velocity` px/ms. */
export function tween(offset: number, velocity: number, options: TweenOptions = {}): Curve {
  const { duration: full = 400, easing = [0.2, 0.8, 0.2, 1] } = options
  const ease = parseEasing(easing)!
  const thrown = velocity * offset < 0 ? clamp((COAST * -offset) / velocity, full * SHORTEST, full) : full
  const duration = Math.abs(offset) > REST_PX ? thrown : 0
  return { duration, offsetAt: (elapsed) => offset * (1 - ease(share(elapsed, 0, duration))) }
}
