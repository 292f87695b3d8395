import type { Feature, Stage, Standing, Track } from '../../contract'
import { px, sidesOf } from '../../platform/sides'

/** Each drawer above takes this share off a drawer's size. */
const STEP = 0.05
/** Deeper drawers lie exactly behind the third, and take no more room. */
const MAX_STEPS = 3
/** It shrinks towards a point this far beyond its free edge, which makes that edge peek out by 10 px a step. */
const VANISHING_PX = 200

function vanishingPoint({ axis, content, shown }: Standing) {
  const { key, sign } = axis
  if (!sign) return 'center'
  const size = content![sidesOf(axis).offsetSize]
  // `scale` is applied after the drawer's own transform, so the point is relative to where it would be fully shown.
  const beyond = size - shown - VANISHING_PX
  const place = px(sign > 0 ? beyond : size - beyond)
  return key === 'x' ? `${place} center` : `center ${place}`
}

function tracksBelow(stage: Stage): Track[] {
  const stack = stage.stack()
  return stack.slice(0, stack.indexOf(stage.entry)).map((entry, index) => {
    const below = entry.read()
    const others = stack.slice(index + 1).filter((other) => other !== stage.entry)
    return {
      element: below.content!,
      fixed: { 'transform-origin': vanishingPoint(below) },
      at({ dim }) {
        const steps = others.reduce((sum, other) => sum + other.read().frame.dim, dim)
        return { scale: String(1 - STEP * Math.min(steps, MAX_STEPS)) }
      },
    }
  })
}

/** The drawers below a modal one shrink as it covers them. They use `scale`, and keep `transform` for their own moves. */
export const recede: Feature = {
  when: ({ options }) => options.modal !== false,
  start: (stage) => ({ tracks: () => tracksBelow(stage) }),
}
