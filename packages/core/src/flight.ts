import { clamp } from './clamp'
import { frameAt, type Layout } from './layout'
import type { Settings } from './options'
import { REST_PX, spring, springFrequency } from './spring'
import { tween } from './tween'
import type { Motion, SpringOptions, TweenOptions } from './types'

/** Where the drawer is, in px shown, and how fast it moves, in px/ms towards open. */
export interface Body {
  visible: number
  velocity: number
}

export interface Flight extends Motion {
  kind: 'flight'
  startTime: number | undefined
  /** How far it has got, in ms. */
  elapsed: number
  bodyAt(elapsed: number): Body
}

const isTween = (motion: SpringOptions & TweenOptions) => (motion.duration ?? motion.easing) !== undefined

function curveFor({ visible, velocity }: Body, target: number, layout: Layout, { motion }: Settings) {
  const offset = visible - target
  if (!motion || !layout.size) return tween(0, 0)
  if (isTween(motion)) return tween(offset, velocity, motion as TweenOptions)
  // Thrown at its top stop, it lands there softly and does not fly past.
  const landing = Math.max(0, -offset * springFrequency(motion as SpringOptions))
  return spring(
    offset,
    target === layout.top ? Math.min(velocity, landing) : velocity,
    motion as SpringOptions,
  )
}

/** Plans the move from `from` to `target` px shown. `attempt` runs users' code, and keeps what it throws. */
export function planFlight(
  from: Body,
  target: number,
  layout: Layout,
  settings: Settings,
  attempt: (action: () => void) => void,
): Flight {
  const curve = curveFor(from, target, layout, settings)
  const ceiling = Math.max(from.visible, layout.top, settings.rubberBand ? layout.viewport : 0)

  function placeAt(elapsed: number) {
    // Where an easing throws, the drawer is at its target.
    let offset = 0
    attempt(() => (offset = curve.offsetAt(elapsed) || 0))
    return clamp(target + offset, 0, ceiling)
  }

  // An exit is over once the drawer is off screen: it must not bounce back in.
  let duration = target ? curve.duration : 0
  while (duration < curve.duration && placeAt(duration) > REST_PX)
    duration = Math.min(duration + 4, curve.duration)

  function bodyAt(elapsed: number): Body {
    if (elapsed >= duration) return { visible: target, velocity: 0 }
    if (!(elapsed > 0)) return from
    return {
      visible: placeAt(elapsed),
      velocity: placeAt(elapsed + 0.5) - placeAt(Math.max(0, elapsed - 0.5)),
    }
  }

  return {
    kind: 'flight',
    duration,
    startTime: undefined,
    elapsed: 0,
    bodyAt,
    at: (elapsed) => frameAt(layout, bodyAt(elapsed).visible, elapsed >= duration),
  }
}
