// A modal that was open first takes the drawer for part of the page that it has shut out, unless kept from doing so.
import type { Stage } from '../../contract'
import { borrowAttribute } from '../../platform/borrow'
import { disguiseKey } from '../../platform/disguise'
import { CAPTURE, listen, PASSIVE, pathOf, prevent } from '../../platform/events'
import { ancestry, viewOf } from '../../platform/tree'
import { all, follow, type Undo } from '../../platform/undo'
import { inertKeeperOf } from './inert'
import { OURS } from './kinds'

/**
 * A focus trap cancels and stops, at the document, the presses and the Tab that are not in its dialog. It is left to
 * hear the presses, as others listen there too, but without effect.
 */
function disarmTraps(view: Window, applies: (event: Event) => boolean): Undo {
  function disarm(event: KeyboardEvent) {
    const isAtDocument = () => event.currentTarget === view.document
    if (event.type === 'keydown')
      return event.key === 'Tab' && applies(event) && disguiseKey(event, isAtDocument)
    if (!applies(event)) return
    for (const name of ['preventDefault', 'stopPropagation', 'stopImmediatePropagation'] as const) {
      const act = event[name].bind(event)
      event[name] = () => (isAtDocument() && event.eventPhase === event.CAPTURING_PHASE) || act()
    }
  }
  return listen(view, 'touchstart mousedown click focusin keydown', disarm, { ...CAPTURE, ...PASSIVE })
}

/** `isUppermost` says whether the drawer is over such a modal, with no popup above itself. */
export function createShield({ content, parts }: Stage, isUppermost: () => boolean) {
  const { documentElement: root, body } = content.ownerDocument
  const unhidden = new Set<HTMLElement>()
  const view = viewOf(content)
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
  const marks = new Map<HTMLElement, Undo>()
  const isForUs = (event: Event) =>
    pathOf(event).some((element) => (element.matches(OURS) ? isUppermost() : marks.has(element)))
  const disarm = follow(() => disarmTraps(view, isForUs))

  return {
    /** Takes back the modal's shutting out of the drawer, or of these layers above it. */
    wake(layers: HTMLElement[]) {
      disarm(true)
      const own = [content, parts.overlay ?? content]
      for (const layer of [...own, ...layers])
        if (!marks.has(layer)) marks.set(layer, borrowAttribute(layer, 'data-react-aria-top-layer'))
      for (const element of [...layers, ...(isUppermost() ? own : [])].flatMap(ancestry)) {
        // Never put back: its removal by the modal could not be heard, and the page might be left inert.
        inertKeeperOf(content.ownerDocument).waive(element)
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
      disarm,
      // They ask before they close for a press. Stopping the press itself would also keep it from delegated handlers.
      listen(view, 'pointerdown', (event) => shieldTouch((pressed = isOurs(event))), CAPTURE),
      listen(root, 'dismissableLayer.pointerDownOutside', (event) => pressed && prevent(event), CAPTURE),
    ),
  }
}
