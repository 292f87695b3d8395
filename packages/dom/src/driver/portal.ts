import { refuse } from '@drawer/core/internal'
import type { PortalContainer } from '../types'
import { ancestry, is } from '../util/tree'
import type { Instance } from './instance'

/** Finds the node that a Portal renders into, and notes a chosen one as the drawer's container. */
export function resolvePortal(drawer: Instance, container: PortalContainer): Element | ShadowRoot {
  const page = drawer.parts.trigger?.ownerDocument ?? document
  if (container === undefined || container === null) {
    drawer.container = undefined
    // All outside a native modal dialog is inert, whatever its z-index, so a drawer has to go inside it.
    const dialogs = [...ancestry(drawer.opener), ...[...page.querySelectorAll('dialog')].reverse()]
    return (
      dialogs.find((element) => is(element, 'dialog:modal') && element !== drawer.parts.content) ?? page.body
    )
  }
  const target = typeof container === 'string' ? page.querySelector(container) : container
  if (!target?.append) refuse('container', container, 'an element, or a selector that matches one')
  drawer.container = target.nodeType === 1 ? (target as Element) : undefined
  return target
}
