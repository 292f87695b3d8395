import type { Instance } from '../driver/instance'
import { drawersIn } from '../driver/stack'
import { borrowAttribute, borrowStyles } from '../util/borrow'
import { listen, PASSIVE, pathOf } from '../util/events'
import { ancestry, closest, contains, focusedIn, is, styleOf, viewOf } from '../util/tree'
import { all, type Undo } from '../util/undo'

const BASE_LEVEL = 50
const POPUP = '[role=dialog], [role=alertdialog], [role=menu], [role=listbox], dialog'
const OURS = '[data-drawer-content], [data-drawer-overlay]'

const levelOf = (element: Element) => parseInt(styleOf(element).zIndex) || 0

/** Whether another library's popup, or a native one, is open above the drawer and has the first claim to input. */
export function hasLayerAbove(content: HTMLElement) {
  const document = content.ownerDocument
  const focused = focusedIn(document)
  const popup = closest(focused, POPUP)
  if (popup && !popup.matches(OURS) && !contains(popup, content) && !closest(popup, '[inert]')) {
    if (!contains(content, popup) || popup.localName === 'dialog') return true
  }
  // A combobox keeps focus in its field while its list is open elsewhere.
  const listId = focused?.getAttribute('aria-expanded') === 'true' && focused.getAttribute('aria-controls')
  const list = listId && document.getElementById(listId)
  if (list && contains(content, focused) && !contains(content, list) && !list.matches(OURS)) return true
  const popovers = [...document.querySelectorAll('[popover]:not([popover=manual])')]
  return popovers.some((popover) => is(popover, ':popover-open') && !contains(popover, content))
}

/** Popups that others append to the body while the drawer is open belong above it, whatever their z-index. */
function liftLateLayers(drawer: Instance, content: HTMLElement): Undo {
  const lifted = new Map<HTMLElement, Undo>()

  function lift(element: HTMLElement) {
    if (element.nodeType !== 1 || element.matches(OURS) || element.querySelector(OURS)) return
    if (!drawer.state.modal && !element.matches(POPUP) && !element.querySelector(POPUP)) return
    const positioned =
      styleOf(element).position === 'static' ? ([...element.children] as HTMLElement[]) : [element]
    const level = levelOf(content)
    for (const layer of positioned) {
      if (levelOf(layer) < level && !lifted.has(layer))
        lifted.set(layer, borrowStyles(layer, { 'z-index': String(level) }))
    }
  }

  const observer = new (viewOf(content).MutationObserver)((records) => {
    for (const layer of lifted.keys()) if (!layer.isConnected) lifted.delete(layer)
    if (drawer.state.isTop)
      for (const { addedNodes } of records) addedNodes.forEach((node) => lift(node as HTMLElement))
  })
  observer.observe(content.ownerDocument.body, { childList: true })
  return () => {
    observer.disconnect()
    lifted.forEach((undo) => undo())
  }
}

/** Whether another library's modal has switched the page off, as Radix's do. */
export const isPageBlocked = (content: HTMLElement) =>
  styleOf(content.ownerDocument.body).pointerEvents === 'none'

/** The scroll lock of a modal below cancels every wheel and touch move that reaches the document from outside it. */
function shieldScrolling(content: HTMLElement): Undo {
  const shield = (event: Event) => pathOf(event).includes(content) && event.stopPropagation()
  return listen(content.ownerDocument.documentElement, 'wheel touchmove', shield, PASSIVE)
}

/** Puts a drawer above whatever it was opened from, and below whatever is opened from it. */
export function raise(drawer: Instance, content: HTMLElement): Undo {
  const stack = drawersIn(content.ownerDocument)
  const below = stack.slice(0, stack.indexOf(drawer))
  const under = [...ancestry(drawer.opener), ...below.map(({ parts }) => parts.content!)]
  const level = Math.max(
    BASE_LEVEL,
    ...under
      .filter((element) => element.isConnected && element !== content)
      .map((element) => levelOf(element) + 1),
  )
  const { overlay } = drawer.parts
  return all(
    ...[content, overlay].map((layer) => layer && borrowStyles(layer, { '--drawer-level': String(level) })),
    overlay && below.some(({ state }) => state.modal) && borrowAttribute(overlay, 'data-drawer-stacked'),
    liftLateLayers(drawer, content),
    isPageBlocked(content) && shieldScrolling(content),
  )
}
