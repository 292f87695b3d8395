import type { Feature } from '../../contract'
import { writeAttribute } from '../../platform/borrow'
import { amount } from '../../platform/sides'
import { styleOf } from '../../platform/tree'

/** A finger at rest trembles by less than this. */
const TURN_PX = 4
const WAYS = { x: ['right', 'left'], y: ['down', 'up'] }

/** Says on Handle which way a drag is going. Unless `--drawer-handle-bend` asks for that, a move does no more work. */
export const bend: Feature = {
  when: ({ parts }) => parts.handle,
  start(stage) {
    const handle = stage.parts.handle!
    if (!amount(styleOf(handle).getPropertyValue('--drawer-handle-bend'))) return {}
    const point = (way?: string) => writeAttribute(handle, 'data-bend', way)
    let last: number | undefined
    return {
      paint({ visible }) {
        if (stage.core.state.phase !== 'dragging') {
          last = undefined
          return point('')
        }
        const moved = visible - (last ??= visible)
        if (Math.abs(moved) < TURN_PX) return
        last = visible
        point(WAYS[stage.axis.key][Number(moved * stage.axis.sign > 0)])
      },
      stop: () => point(),
    }
  },
}
