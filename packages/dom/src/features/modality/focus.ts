import type { FocusTarget, Stage } from '../../contract'
import { safely } from '../../platform/events'
import { closest, contains, findInside, focus, focusedIn } from '../../platform/tree'

/** The elements to try when giving focus back, best first. */
export type ReturnPath = (HTMLElement | null | undefined)[]

function resolve(
  target: FocusTarget | undefined,
  find: (selector: string) => HTMLElement | null | undefined,
) {
  const chosen = typeof target === 'function' ? safely(target) : target
  return typeof chosen === 'string' ? safely(find, chosen) : chosen
}

/** Content itself takes focus by default, because a field would raise the on-screen keyboard. */
export function moveFocusIn({ options, content }: Stage) {
  const chosen = resolve(options.initialFocus, (selector) => findInside(content, selector))
  if (chosen === false || focus(chosen)) return
  // React focuses an `autoFocus` field itself, and leaves no attribute.
  if (contains(content, focusedIn(content.ownerDocument))) return
  if (!focus(findInside(content, '[autofocus]'))) focus(content)
}

/** By Content: where its drawer would give focus back to. */
const returnPaths = new WeakMap<object, ReturnPath>()

/** A menu's item, or another drawer's button, may be gone when the drawer closes; what opened those is not. */
export function returnPathOf({ opener, content }: Stage): ReturnPath {
  const menuButtonId = closest(opener, '[role=menu]')?.getAttribute('aria-labelledby')
  const from = closest(opener, '[data-drawer-content]')
  const path = [
    opener,
    menuButtonId ? content.ownerDocument.getElementById(menuButtonId) : null,
    ...((from && returnPaths.get(from)) ?? []),
  ]
  returnPaths.set(content, [...new Set(path)])
  return path
}

/** Inside a drawer that is on its way out, focus is lost a moment later. */
const isLeaving = (element: HTMLElement | null | undefined) =>
  !!closest(element, '[data-drawer-content][data-state=closed]')

/** Whether focus is ours to place: in the drawer, about to be lost, or on an ancestor, where Overlay leaves it. */
export function holdsFocus(content: HTMLElement) {
  const focused = focusedIn(content.ownerDocument)
  return !focused || contains(focused, content) || contains(content, focused) || isLeaving(focused)
}

export function returnFocus({ options, content }: Stage, candidates: ReturnPath) {
  const document = content.ownerDocument
  const chosen = resolve(options.finalFocus, (selector) => document.querySelector<HTMLElement>(selector))
  if (chosen === false) return
  const stays = (element: HTMLElement | null | undefined) =>
    element !== document.body && !contains(content, element) && !isLeaving(element)
  ;[chosen, ...candidates].some((element) => stays(element) && focus(element))
}
