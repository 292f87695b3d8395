import type { Feature, Stage } from '../../contract'
import { borrowStyles } from '../../platform/borrow'
import { amount, dimension } from '../../platform/sides'
import { styleOf } from '../../platform/tree'
import { follow, nothing, type Undo } from '../../platform/undo'

const acrossOf = ({ axis }: Stage) => dimension(axis.key === 'x' ? 'y' : 'x')

function centreIn(span: number, stage: Stage): Undo {
  const { content } = stage
  const { start, end, offsetSize } = acrossOf(stage)
  const style = styleOf(content)
  const gapAt = (side: string) =>
    amount(style.getPropertyValue(side)) + amount(style.getPropertyValue(`margin-${side}`))
  const length = content[offsetSize]
  // With unequal gaps it has been placed on purpose.
  if (gapAt(start) !== gapAt(end) || length + 2 * gapAt(start) >= span - 1) return nothing
  const undo = borrowStyles(content, { [`margin-${start}`]: 'auto', [`margin-${end}`]: 'auto' })
  // Its margins were all that held it in.
  if (content[offsetSize] !== length) undo()
  return undo
}

/** Centres a drawer that does not span its edge. A margin in a stylesheet would lose to any reset. */
export const centre: Feature = {
  when: ({ axis }) => axis.sign && axis,
  start(stage) {
    const { content } = stage
    const { offsetSize, clientSize } = acrossOf(stage)
    const span = () => (stage.container ?? content.ownerDocument.documentElement)[clientSize]
    const place = follow(() => centreIn(span(), stage))
    return {
      measured() {
        const length = content[offsetSize]
        place(`${length} of ${span()}`)
        if (content[offsetSize] !== length) stage.remeasure()
      },
      stop: place,
    }
  },
}
