import { contains, focus, focusedIn } from '../../platform/tree'
import { DIALOG, has, isToast } from './kinds'

/** A dialog that opens inside the inert page asks for focus before it can have it, and does not ask again. */
export function handFocusTo(layer: HTMLElement) {
  if (!has(layer, DIALOG) || isToast(layer) || contains(layer, focusedIn(layer.ownerDocument))) return
  const controls = layer.querySelectorAll<HTMLElement>('[tabindex], button, input, select, textarea')
  const choices = [layer.querySelector<HTMLElement>('[autofocus]'), layer, ...controls]
  choices.some(focus)
}
