import type { Instance } from '../driver/instance'
import { drawersIn } from '../driver/stack'
import { borrowAttribute, borrowStyles } from '../util/borrow'
import { CAPTURE, listen, PASSIVE, pathOf, prevent } from '../util/events'
import { ancestry, closest, contains, focusedIn, is, styleOf, viewOf } from '../util/tree'
import { all, follow, type Undo } from '../util/undo'
import { cameLater } from './inert'
import { joinTopLayer } from './top-layer'

const BASE_LEVEL = 50
/** Libraries put at most this many plain wrappers between the body and a popup. */
const MAX_WRAPPERS = 2
const POPUP = '[role=dialog], [role=alertdialog], [role=menu], [role=listbox], dialog'
const OURS = '[data-drawer-content], [data-drawer-overlay]'

const levelOf = (element: Element) => parseInt(styleOf(element).zIndex) || 0

/** What an expanded control has opened. Radix's `aria-controls` leads nowhere once the user gives the list an id. */
function openListOf(drawer: Instance, control: HTMLElement) {
  if (control.getAttribute('aria-expanded') !== 'true') return
  const document = control.ownerDocument
  return (
    document.getElementById(control.getAttribute('aria-controls') ?? '') ??
    [...document.querySelectorAll(POPUP)].find((popup) => !closest(popup, OURS) && cameLater(drawer, popup))
  )
}

/** Whether another library's popup, or a native one, is open above the drawer and has the first claim to input. */
export function hasLayerAbove(drawer: Instance, content: HTMLElement) {
  const document = content.ownerDocument
  const focused = focusedIn(document)
  const popup = closest(focused, POPUP)
  if (popup && !popup.matches(OURS) && !contains(popup, content) && !closest(popup, '[inert]')) {
    if (!contains(content, popup) || popup.localName === 'dialog') return true
  }
  if (focused && !closest(focused, OURS) && !contains(focused, content) && cameLater(drawer, focused))
    return true
  // A combobox keeps focus in its field while its list is open elsewhere.
  const list = focused && openListOf(drawer, focused)
  if (list && contains(content, focused) && !contains(content, list) && !list.matches(OURS)) return true
  const popovers = [...document.querySelectorAll('[popover]:not([popover=manual])')]
  return popovers.some((popover) => is(popover, ':popover-open') && !contains(popover, content))
}

/** Whether another library's modal is open below the drawer. Those made with Radix switch the page off. */
export const isOverModal = (drawer: Instance, content: HTMLElement) =>
  content.ownerDocument.body.style.pointerEvents === 'none' && !hasLayerAbove(drawer, content)

/** Popups that others portal to the body while the drawer is open belong above it, whatever their z-index. */
function liftLateLayers(drawer: Instance, content: HTMLElement): Undo {
  const { body } = content.ownerDocument
  const lifted = new Map<HTMLElement, Undo>()
  const watch = (host: Element) => observer.observe(host, { childList: true })

  function lift(element: HTMLElement) {
    if (!element.style || lifted.has(element) || element.matches(OURS) || element.querySelector(OURS)) return
    if (styleOf(element).position === 'static') {
      if (ancestry(element).indexOf(body) > MAX_WRAPPERS) return
      watch(element)
      for (const child of element.children) lift(child as HTMLElement)
    } else if (drawer.state.modal || element.matches(POPUP) || element.querySelector(POPUP)) {
      const level = levelOf(content) + 1
      const raised = levelOf(element) < level && borrowStyles(element, { 'z-index': String(level) })
      lifted.set(element, all(raised, joinTopLayer(element, content)))
    }
  }

  const observer = new (viewOf(content).MutationObserver)((records) => {
    for (const [layer, undo] of lifted) if (!layer.isConnected && lifted.delete(layer)) undo()
    if (drawer.state.isTop)
      for (const { addedNodes } of records) addedNodes.forEach((node) => lift(node as HTMLElement))
  })
  for (const host of [body, ...body.children]) if (host === body || !host.firstElementChild) watch(host)
  return () => {
    observer.disconnect()
    lifted.forEach((undo) => undo())
  }
}

/** A modal below takes the drawer for part of the page that it has shut out, unless it is kept from doing so. */
function shieldFromModal(drawer: Instance, content: HTMLElement): Undo {
  const root = content.ownerDocument.documentElement
  const isOurs = (event: Event) =>
    isOverModal(drawer, content) && pathOf(event).some((element) => element.matches(OURS))
  // Its scroll lock cancels every wheel and touch move that reaches the document from outside it.
  const keepFromIt = (type: string) =>
    listen(root, type, (event) => isOurs(event) && event.stopPropagation(), PASSIVE)
  const shieldTouch = follow(() => keepFromIt('touchmove'))
  let pressed = false
  // It marks what it has hidden from screen readers, and takes the mark off when it closes.
  const isMarked = (element: Element) => element.hasAttribute('data-aria-hidden')
  const hidden = ancestry(content).filter(isMarked)
  for (const element of hidden) element.removeAttribute('aria-hidden')

  return all(
    () => hidden.filter(isMarked).forEach((element) => element.setAttribute('aria-hidden', 'true')),
    keepFromIt('wheel'),
    shieldTouch,
    // Radix asks before it closes for a press. Stopping the press itself would also keep it from delegated handlers.
    listen(root, 'pointerdown', (event) => shieldTouch((pressed = isOurs(event))), CAPTURE),
    listen(root, 'dismissableLayer.pointerDownOutside', (event) => pressed && prevent(event), CAPTURE),
  )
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
    // With an inline custom property Chromium restyles Content the slow way on each move, so the default has none.
    ...(level > BASE_LEVEL ? [content, overlay] : []).map(
      (layer) => layer && borrowStyles(layer, { '--drawer-level': String(level) }),
    ),
    overlay && below.some(({ state }) => state.modal) && borrowAttribute(overlay, 'data-drawer-stacked'),
    liftLateLayers(drawer, content),
    shieldFromModal(drawer, content),
  )
}
