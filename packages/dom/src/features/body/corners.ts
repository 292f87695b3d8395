import type { Feature } from '../../contract'
import { roundCorners } from '../../platform/corners'
import { nothing } from '../../platform/undo'

/** Body clips what scrolls in it, so its corners decide whether a picture squares off the drawer's. */
export const bodyCorners: Feature = {
  when: ({ parts }) => parts.body,
  start({ parts, content }) {
    let square = nothing
    return {
      beforeMeasure: () => square(),
      measured: () => void (square = roundCorners(parts.body!, content)),
      stop: () => square(),
    }
  },
}
