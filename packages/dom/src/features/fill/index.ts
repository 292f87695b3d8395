import { lagOf } from '@drawer/core/internal'
import type { Feature, Stage } from '../../contract'
import { borrowAttribute, borrowStyles } from '../../platform/borrow'
import { dimension, px } from '../../platform/sides'
import { withStyles } from '../../platform/stylesheets'
import { styleOf } from '../../platform/tree'
import { all, follow, nothing, type Undo } from '../../platform/undo'
import { fillStyles } from './styles'

export { toolbarTint } from './toolbar-tint'

/** Leaves the rounded corners of the shadow's copy hidden behind the drawer. */
const CORNER_PX = 40

/** A drawer that clips would clip a pseudo-element too, but not its own shadow. */
function fillWithShadow({ content, axis: { key, sign } }: Stage): Undo {
  const { boxShadow, backgroundColor } = styleOf(content)
  const size = content[dimension(key).offsetSize]
  const offset = px(sign * Math.max(size - CORNER_PX, size / 2))
  const shadow = `${key === 'x' ? `${offset} 0` : `0 ${offset}`} ${backgroundColor}`
  return borrowStyles(content, { 'box-shadow': boxShadow === 'none' ? shadow : `${shadow}, ${boxShadow}` })
}

/** Continues the drawer past the edge that it is attached to, so that no gap opens when it is pulled away. */
export const fill = /* @__PURE__ */ withStyles<Feature>(fillStyles, {
  start(stage) {
    const { content } = stage
    const overdrawn = follow(() => borrowAttribute(content, 'data-drawer-overdrawn'))
    const clips = () => styleOf(content).overflow !== 'visible'
    let onEdge = false
    let isLifted = false
    let unshadow = nothing
    return {
      fit({ gap, lifted = false }) {
        isLifted = lifted
        unshadow()
        onEdge = !!stage.axis.sign && !gap
        if (onEdge && !clips()) return { undo: borrowAttribute(content, 'data-drawer-fill') }
      },
      measured() {
        if (onEdge && clips()) unshadow = fillWithShadow(stage)
      },
      // A keyboard can be seen through, and does not slide in step with the drawer.
      paint: (frame, reach) => overdrawn(reach > stage.size || isLifted || !!lagOf(frame, 'origin')),
      stop: all(overdrawn, () => unshadow()),
    }
  },
})
