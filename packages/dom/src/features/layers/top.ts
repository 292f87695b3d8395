// Which layer is on top: the drawer, or a popup that has the first claim to Escape, Back and a press outside.
import type { Stage } from '../../contract'
import { CAPTURE, listen, pathOf } from '../../platform/events'
import { ancestry, closest, contains, focusedIn, is, styleOf, viewOf } from '../../platform/tree'
import { has, isToast, MODAL, OURS, POPUP, shows } from './kinds'
import type { Model } from './model'

/** px between a control and the popup that hangs from it, at most. */
const REACH = 32
/** px. A password manager's icon or a tooltip is no higher. */
const ONE_LINE = 60
/** An accordion's button is expanded too, but has no popup. */
const EXPANDED = '[aria-expanded=true]:is(input, textarea, [role=combobox], [aria-haspopup])'

/** What an expanded control says that it has opened. */
export const listOf = (control: HTMLElement | null) =>
  control?.matches(EXPANDED)
    ? (control.getRootNode() as Document).getElementById(control.getAttribute('aria-controls') ?? '')
    : null

function hangsFrom(anchor: HTMLElement, layer: HTMLElement) {
  const [from, box] = [anchor.getBoundingClientRect(), layer.getBoundingClientRect()]
  const gap = Math.max(
    box.top - from.bottom,
    from.top - box.bottom,
    box.left - from.right,
    from.left - box.right,
  )
  return gap < REACH && box.height > ONE_LINE && from.height < 2 * ONE_LINE
}

export function watchTop({ content }: Stage, model: Pick<Model, 'above' | 'layerOf'>) {
  const document = content.ownerDocument
  /** What was last pressed or focused in the drawer. */
  let anchor = content
  /** Whether a popup has let Escape or a press outside go by. One that cannot be dismissed must not hold the drawer. */
  let passed = false

  /** Whether something that is inside Content lies in its flow. */
  const isInline = (element: Element | null) =>
    contains(content, element) &&
    !ancestry(element).some(
      (step) => step !== content && contains(content, step) && /fixed|absolute/.test(styleOf(step).position),
    )

  function hasFocusAbove() {
    const focused = focusedIn(document)
    const popup = closest(focused, POPUP)
    if (popup && contains(content, popup)) return !popup.matches(OURS) && !isInline(popup) && shows(popup)
    const layer = model.layerOf(focused)
    return !!layer && shows(layer)
  }

  function hasPopupAbove() {
    const focused = focusedIn(document)
    const popups = [...model.above.keys()].filter((layer) => shows(layer) && !isToast(layer))
    const natives = [...document.querySelectorAll('[popover]:not([popover=manual])')]
    const control = contains(content, focused) && closest(focused, EXPANDED)
    // Focus alone gives a widget with no role a turn at a key, but not at a press.
    const isPress = viewOf(content).event?.type === 'pointerdown'
    const hasTurn = (layer: HTMLElement) =>
      has(layer, POPUP) || hangsFrom(anchor, layer) || (!isPress && contains(layer, focused))
    return (
      (contains(content, focused) && hasFocusAbove()) ||
      popups.some((layer) => has(layer, contains(layer, focused) ? POPUP : MODAL)) ||
      natives.some((popover) => is(popover, ':popover-open') && !contains(popover, content)) ||
      (!passed && ((!!control && !isInline(listOf(control))) || popups.some(hasTurn)))
    )
  }

  // On the document, and so after the window, where the drawer decides whose event this is.
  function onInput(event: KeyboardEvent) {
    const target = pathOf(event)[0]!
    const isInside = contains(content, target)
    if (isInside) anchor = target
    if (event.key === 'Escape') passed = true
    else if (isInside || model.layerOf(target)) passed = false
    else if (event.type === 'pointerdown') passed = true
  }

  return {
    hasFocusAbove,
    hasPopupAbove,
    /** A new popup has had no turn yet. */
    renew: () => void (passed = false),
    stop: listen(document, 'pointerdown keydown focusin', onInput, CAPTURE),
  }
}
