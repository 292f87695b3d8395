import type { Instance } from '../driver/instance'
import { borrowAttribute } from '../util/borrow'
import { ancestry } from '../util/tree'
import { all, nothing, type Undo } from '../util/undo'

/** Ancestors that are, or will be, transformed or clipped, which would confine a fixed drawer to them. */
const CONFINING = 'dialog, [data-drawer-content], [data-drawer-background]'

function showAsPopover(element: HTMLElement): Undo {
  const undo = borrowAttribute(element, 'popover', 'manual')
  element.showPopover()
  // Removing the attribute hides it.
  return undo
}

/**
 * Lifts a drawer out of an ancestor that would confine it. The top layer is not used otherwise, because no other
 * library's popup can be drawn above it.
 */
export function enterTopLayer({ parts, container, contentOptions }: Instance, content: HTMLElement): Undo {
  const confined =
    !container &&
    !contentOptions.bare &&
    ancestry(content)
      .slice(1)
      .some((ancestor) => ancestor.matches(CONFINING))
  if (!confined || !content.showPopover || content.matches('dialog, [popover]')) return nothing
  return all(parts.overlay?.isConnected && showAsPopover(parts.overlay), showAsPopover(content))
}
