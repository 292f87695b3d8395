import type { Feature } from '../../contract'
import { roundCorners } from '../../platform/corners'
import { findInside } from '../../platform/tree'
import { all, nothing } from '../../platform/undo'

/** Rounds Header and its picture each by itself, because a Header that clipped would cut off the menus in it. */
export const headerCorners: Feature = {
  when: ({ parts }) => parts.header,
  start({ parts, content }) {
    let square = nothing
    return {
      beforeMeasure: () => square(),
      measured() {
        const boxes = [parts.header, findInside(parts.header!, 'img, video')]
        square = all(...boxes.map((box) => box && roundCorners(box, content)))
      },
      stop: () => square(),
    }
  },
}
