import { refuse } from '@drawer/core/internal'
import type { Drawer, PortalContainer } from '../contract'
import { ancestry, is } from '../platform/tree'

/** Finds the node that a Portal renders into. */
export function resolvePortal(drawer: Drawer, container: PortalContainer): Element | ShadowRoot {
  const page = drawer.parts.trigger?.ownerDocument ?? document
  if (container === undefined || container === null) {
    // All outside a native modal dialog is inert, whatever its z-index, so a drawer has to go inside it.
    const dialogs = [...ancestry(drawer.opener), ...[...page.querySelectorAll('dialog')].reverse()]
    return (
      dialogs.find((element) => is(element, 'dialog:modal') && element !== drawer.parts.content) ?? page.body
    )
  }
  const target = typeof container === 'string' ? page.querySelector(container) : container
  if (!target?.append) refuse('container', container, 'an element, or a selector that matches one')
  return target
}
