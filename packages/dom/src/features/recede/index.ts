import type { Feature, Stage, Standing, Track } from '../../contract'
import { amount, px, sidesOf } from '../../platform/sides'
import { styleOf } from '../../platform/tree'

/** Each drawer above takes this share off a drawer's size, unless `--drawer-stack-scale` says otherwise. */
const STEP = 0.05
/** Too little to see, but it still lets a drawer peek out. */
const LEAST_STEP = 0.0002
/** Deeper drawers lie exactly behind the third, and take no more room. */
const MAX_STEPS = 3

function stepOf(content: HTMLElement) {
  const scale = amount(styleOf(content).getPropertyValue('--drawer-stack-scale'))
  return scale ? Math.max(1 - scale, LEAST_STEP) : STEP
}

/** It shrinks towards a point beyond its free edge, so far that each step makes that edge peek out by the offset. */
function vanishingPoint({ axis, content, shown }: Standing, step: number) {
  const { key, sign } = axis
  if (!sign) return 'center'
  const size = content![sidesOf(axis).offsetSize]
  // `scale` is applied after the drawer's own transform, so the point is relative to where it would be fully shown.
  const edge = sign > 0 ? size - shown : shown
  const place = `calc(${px(edge)} - var(--drawer-stack-offset, 10px) / ${sign * step})`
  return key === 'x' ? `${place} center` : `center ${place}`
}

function tracksBelow(stage: Stage): Track[] {
  const stack = stage.stack()
  return stack.slice(0, stack.indexOf(stage.entry)).map((entry, index) => {
    const below = entry.read()
    const others = stack.slice(index + 1).filter((other) => other !== stage.entry)
    const step = stepOf(below.content!)
    return {
      element: below.content!,
      fixed: { 'transform-origin': vanishingPoint(below, step) },
      at({ dim }) {
        const steps = others.reduce((sum, other) => sum + other.read().frame.dim, dim)
        return { scale: String(1 - step * Math.min(steps, MAX_STEPS)) }
      },
    }
  })
}

/** The drawers below a modal one shrink as it covers them. They use `scale`, and keep `transform` for their own moves. */
export const recede: Feature = {
  when: ({ options }) => options.modal !== false,
  start: (stage) => ({ tracks: () => tracksBelow(stage) }),
}
