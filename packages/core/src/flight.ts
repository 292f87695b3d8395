import { clamp } from './clamp'
import type { Lag } from './lag'
import { frameAt, type Layout } from './layout'
import type { Settings } from './options'
import { REST_PX, spring, springFrequency } from './spring'
import { tween } from './tween'
import type { Motion, SpringOptions, TweenOptions } from './types'

/** Where the drawer is, in px shown, and how fast it moves, in px/ms towards open. */
export interface Body {
  visible: number
  velocity: number
  /** In a drag, `velocity` is the pointer's. This is the share of it that the drawer has: less than 1 in a band. */
  gain?: number
}

export interface Flight extends Motion {
  kind: 'flight'
  startTime: number | undefined
  /** How far it has got, in ms. */
  elapsed: number
  bodyAt(elapsed: number): Body
  lagAt(elapsed: number): Lag | undefined
}

const isTween = (motion: SpringOptions & TweenOptions) => (motion.duration ?? motion.easing) !== undefined

function curveFor(offset: number, velocity: number, toTop: boolean, layout: Layout, { motion }: Settings) {
  if (!motion || !layout.size) return tween(0, 0)
  if (isTween(motion)) return tween(offset, velocity, motion as TweenOptions)
  // Thrown at its top stop from below, it lands there softly and does not fly past.
  const landing = -offset * springFrequency(motion as SpringOptions)
  return spring(
    offset,
    toTop && offset <= 0 ? Math.min(velocity, landing) : velocity,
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
  lag?: Lag,
): Flight {
  /** One length's way from `start` to `end`. */
  function planPath(start: Body, end: number, least = -Infinity, most = Infinity) {
    const velocity = start.velocity * (start.gain ?? 1)
    const curve = curveFor(start.visible - end, velocity, target === layout.top, layout, settings)
    function placeAt(elapsed: number) {
      // Where an easing throws, the drawer is at its target.
      let offset = 0
      attempt(() => (offset = curve.offsetAt(elapsed) || 0))
      return clamp(end + offset, least, most)
    }

    // An exit is over once the drawer is off screen: it must not bounce back in.
    let duration = target ? curve.duration : 0
    while (duration < curve.duration && Math.abs(placeAt(duration)) > REST_PX)
      duration = Math.min(duration + 4, curve.duration)

    function bodyAt(elapsed: number): Body {
      if (elapsed >= duration) return { visible: end, velocity: 0 }
      if (!(elapsed > 0)) return start
      return {
        visible: placeAt(elapsed),
        velocity: placeAt(elapsed + 0.5) - placeAt(Math.max(0, elapsed - 0.5)),
      }
    }
    const visibleAt = (elapsed: number) =>
      elapsed > 0 && elapsed < duration ? placeAt(elapsed) : bodyAt(elapsed).visible
    return { duration, bodyAt, visibleAt }
  }

  const ceiling = Math.max(from.visible, layout.top, settings.rubberBand ? layout.viewport : 0)
  const { bodyAt, visibleAt, duration: ownDuration } = planPath(from, target, 0, ceiling)
  const lagging = Object.entries(lag ?? {}).map(([name, body]) => ({ name, ...planPath(body, 0) }))
  // An exit does not wait for a change of size, which no one can see once it is off screen.
  const awaited = lagging.filter(({ name }) => target || name === 'origin')
  const duration = Math.max(ownDuration, ...awaited.map((path) => path.duration))
  const lagAt = (elapsed: number) =>
    lag && elapsed < duration
      ? Object.fromEntries(lagging.map((path) => [path.name, path.bodyAt(elapsed)]))
      : undefined

  return {
    kind: 'flight',
    duration,
    startTime: undefined,
    elapsed: 0,
    bodyAt,
    lagAt,
    at: (elapsed) => frameAt(layout, visibleAt(elapsed), elapsed >= duration, lagAt(elapsed)),
  }
}
