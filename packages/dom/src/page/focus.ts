import type { Instance } from '../driver/instance'
import type { FocusTarget } from '../types'
import { safely } from '../util/events'
import { closest, contains, findInside, focusedIn } from '../util/tree'

/** Focuses without scrolling, and says whether that worked. */
export function focus(element: HTMLElement | null | undefined) {
  element?.focus?.({ preventScroll: true })
  return !!element && contains(element, focusedIn(element.ownerDocument))
}

function resolve(
  target: FocusTarget | undefined,
  find: (selector: string) => HTMLElement | null | undefined,
) {
  const chosen = typeof target === 'function' ? safely(target) : target
  return typeof chosen === 'string' ? safely(find, chosen) : chosen
}

/** Content itself takes focus by default, because a field would raise the on-screen keyboard. */
export function moveFocusIn({ options }: Instance, content: HTMLElement) {
  const chosen = resolve(options.initialFocus, (selector) => findInside(content, selector))
  if (chosen === false || focus(chosen)) return
  // React focuses an `autoFocus` field itself, and leaves no attribute.
  if (contains(content, focusedIn(content.ownerDocument))) return
  if (!focus(findInside(content, '[autofocus]'))) focus(content)
}

/** A menu's item is gone by the time that the drawer closes, but the button that opened the menu is not. */
export function menuButtonOf(opener: HTMLElement | null) {
  const id = closest(opener, '[role=menu]')?.getAttribute('aria-labelledby')
  return id ? opener!.ownerDocument.getElementById(id) : null
}

/** Whether focus is in the drawer or nowhere, and so ours to give back. */
export function holdsFocus(content: HTMLElement) {
  const { body } = content.ownerDocument
  const focused = focusedIn(content.ownerDocument)
  return !focused || focused === body || contains(content, focused)
}

export function returnFocus(
  { options }: Instance,
  content: HTMLElement,
  candidates: (HTMLElement | null | undefined)[],
) {
  const document = content.ownerDocument
  const chosen = resolve(options.finalFocus, (selector) => document.querySelector<HTMLElement>(selector))
  if (chosen === false) return
  ;[chosen, ...candidates].some(
    (element) => element !== document.body && !contains(content, element) && focus(element),
  )
}
