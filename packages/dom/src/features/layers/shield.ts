import type { Stage } from '../../contract'
import { CAPTURE, listen, PASSIVE, pathOf, prevent } from '../../platform/events'
import { ancestry } from '../../platform/tree'
import { all, follow, type Undo } from '../../platform/undo'
import { isOverModal, OURS } from './above'

/** A modal below takes the drawer for part of the page that it has shut out, unless it is kept from doing so. */
export function shieldFromModal(stage: Stage): Undo {
  const { content } = stage
  const root = content.ownerDocument.documentElement
  const isOurs = (event: Event) =>
    isOverModal(stage) && pathOf(event).some((element) => element.matches(OURS))
  // Its scroll lock cancels every wheel and touch move that reaches the document from outside it.
  const keepFromIt = (type: string) =>
    listen(root, type, (event) => isOurs(event) && event.stopPropagation(), PASSIVE)
  const shieldTouch = follow(() => keepFromIt('touchmove'))
  let pressed = false
  // It marks what it has hidden from screen readers, and takes the mark off when it closes.
  const isMarked = (element: Element) => element.hasAttribute('data-aria-hidden')
  const hidden = ancestry(content).filter(isMarked)
  for (const element of hidden) element.removeAttribute('aria-hidden')

  return all(
    () => hidden.filter(isMarked).forEach((element) => element.setAttribute('aria-hidden', 'true')),
    keepFromIt('wheel'),
    shieldTouch,
    // Radix asks before it closes for a press. Stopping the press itself would also keep it from delegated handlers.
    listen(root, 'pointerdown', (event) => shieldTouch((pressed = isOurs(event))), CAPTURE),
    listen(root, 'dismissableLayer.pointerDownOutside', (event) => pressed && prevent(event), CAPTURE),
  )
}
