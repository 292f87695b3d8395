import type { FocusTarget, Stage } from '../../contract'
import { safely } from '../../platform/events'
import { contains, findInside, focus, focusedIn } from '../../platform/tree'

export function resolveTarget(
  target: FocusTarget | undefined,
  find: (selector: string) => HTMLElement | null | undefined,
) {
  const chosen = typeof target === 'function' ? safely(target) : target
  return typeof chosen === 'string' ? safely(find, chosen) : chosen
}

/** Content itself takes focus by default, because a field would raise the on-screen keyboard. */
export function moveFocusIn({ options, content }: Stage) {
  const chosen = resolveTarget(options.initialFocus, (selector) => findInside(content, selector))
  if (chosen === false || focus(chosen)) return
  // React focuses an `autoFocus` field itself, and leaves no attribute.
  if (contains(content, focusedIn(content.ownerDocument))) return
  if (!focus(findInside(content, '[autofocus]'))) focus(content)
}
