// A modal that was open first takes the drawer for part of the page that it has shut out, unless kept from doing so.
import type { Stage } from '../../contract'
import { borrowAttribute } from '../../platform/borrow'
import { CAPTURE, listen, PASSIVE, pathOf, prevent } from '../../platform/events'
import { ancestry } from '../../platform/tree'
import { all, follow } from '../../platform/undo'
import { OURS } from './kinds'

/** `isUppermost` says whether the drawer is over such a modal, with no popup above itself. */
export function createShield({ content, parts }: Stage, isUppermost: () => boolean) {
  const { documentElement: root, body } = content.ownerDocument
  const unhidden = new Set<HTMLElement>()
  let pressed = false

  // Modals that are made with Radix or Reka switch the page off.
  const isOurs = (event: Event) =>
    body.style.pointerEvents === 'none' &&
    pathOf(event).some((element) => element.matches(OURS)) &&
    isUppermost()
  // Their scroll lock cancels every wheel and touch move that reaches the document from outside them.
  const keepFromLock = (type: string, applies: (event: Event) => boolean) =>
    listen(root, type, (event) => applies(event) && event.stopPropagation(), PASSIVE)
  const shieldTouch = follow(() => keepFromLock('touchmove', () => true))

  // React Aria swallows each press outside its modal before the target hears of it, unless that has this mark.
  const marks = new Map<HTMLElement, () => void>()

  return {
    /** Takes back the modal's shutting out of the drawer, or of these layers above it. */
    wake(layers: HTMLElement[]) {
      const own = [content, parts.overlay ?? content]
      for (const layer of [...own, ...layers])
        if (!marks.has(layer)) marks.set(layer, borrowAttribute(layer, 'data-react-aria-top-layer'))
      for (const element of [...layers, ...(isUppermost() ? own : [])].flatMap(ancestry)) {
        // Never put back: its removal by the modal could not be heard, and the page might be left inert.
        element.removeAttribute('inert')
        if (
          element.ariaHidden !== 'true' ||
          element.matches('[data-drawer-overlay]') ||
          layers.includes(element)
        )
          continue
        element.ariaHidden = 'false'
        unhidden.add(element)
      }
    },

    stop: all(
      () => marks.forEach((undo) => undo()),
      // A modal that has closed meanwhile has taken the attribute off.
      () => unhidden.forEach((element) => element.ariaHidden === 'false' && (element.ariaHidden = 'true')),
      keepFromLock('wheel', isOurs),
      shieldTouch,
      // They ask before they close for a press. Stopping the press itself would also keep it from delegated handlers.
      listen(root, 'pointerdown', (event) => shieldTouch((pressed = isOurs(event))), CAPTURE),
      listen(root, 'dismissableLayer.pointerDownOutside', (event) => pressed && prevent(event), CAPTURE),
    ),
  }
}
