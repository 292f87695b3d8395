import type { Instance } from '../driver/instance'
import { currentStop } from '../driver/stops'
import { px, sidesOf } from '../layout/sides'
import type { Track } from '../layout/tracks'

/** Each drawer above takes this share off a drawer's size. */
const STEP = 0.05
/** Deeper drawers lie exactly behind the third, and take no more room. */
const MAX_STEPS = 3
/** It shrinks towards a point this far beyond its free edge, which makes that edge peek out by 10 px a step. */
const VANISHING_PX = 200

function vanishingPoint(drawer: Instance, content: HTMLElement) {
  const { key, sign } = drawer.axis
  if (!sign) return 'center'
  const size = content[sidesOf(drawer.axis).offsetSize]
  // `scale` is applied after the drawer's own transform, so the point is relative to where it would be fully shown.
  const beyond = size - currentStop(drawer).visible - VANISHING_PX
  const place = px(sign > 0 ? beyond : size - beyond)
  return key === 'x' ? `${place} center` : `center ${place}`
}

/** The drawers below this one shrink as it covers them. They use `scale`, and keep `transform` for their own moves. */
export function recedeTracks(drawer: Instance, stack: Instance[]): Track[] {
  const { recede } = drawer.contentOptions
  if (recede) return stack.slice(0, stack.indexOf(drawer)).flatMap((below) => recede(below) ?? [])
  if (drawer.options.modal === false) return []
  return stack.slice(0, stack.indexOf(drawer)).map((below, index) => {
    const element = below.parts.content!
    const others = stack.slice(index + 1).filter((other) => other !== drawer)
    return {
      element,
      fixed: { 'transform-origin': vanishingPoint(below, element) },
      at({ dim }) {
        const steps = others.reduce((sum, { core }) => sum + core.frame.dim, dim)
        return { scale: String(1 - STEP * Math.min(steps, MAX_STEPS)) }
      },
    }
  })
}
