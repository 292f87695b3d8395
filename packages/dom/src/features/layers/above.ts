import type { Stage } from '../../contract'
import { closest, contains, focusedIn, is } from '../../platform/tree'
import { cameLater } from './inert'

export const POPUP = '[role=dialog], [role=alertdialog], [role=menu], [role=listbox], dialog'
export const OURS = '[data-drawer-content], [data-drawer-overlay]'

/** What an expanded control has opened. Radix's `aria-controls` leads nowhere once the user gives the list an id. */
function openListOf(stage: Stage, control: HTMLElement) {
  if (control.getAttribute('aria-expanded') !== 'true') return
  const document = control.ownerDocument
  return (
    document.getElementById(control.getAttribute('aria-controls') ?? '') ??
    [...document.querySelectorAll(POPUP)].find((popup) => !closest(popup, OURS) && cameLater(stage, popup))
  )
}

/** Whether another library's popup, or a native one, is open above the drawer and has the first claim to input. */
export function hasLayerAbove(stage: Stage) {
  const { content } = stage
  const document = content.ownerDocument
  const focused = focusedIn(document)
  const popup = closest(focused, POPUP)
  if (popup && !popup.matches(OURS) && !contains(popup, content) && !closest(popup, '[inert]')) {
    if (!contains(content, popup) || popup.localName === 'dialog') return true
  }
  if (focused && !closest(focused, OURS) && !contains(focused, content) && cameLater(stage, focused))
    return true
  // A combobox keeps focus in its field while its list is open elsewhere.
  const list = focused && openListOf(stage, focused)
  if (list && contains(content, focused) && !contains(content, list) && !list.matches(OURS)) return true
  const popovers = [...document.querySelectorAll('[popover]:not([popover=manual])')]
  return popovers.some((popover) => is(popover, ':popover-open') && !contains(popover, content))
}

/** Whether another library's modal is open below the drawer. Those made with Radix switch the page off. */
export const isOverModal = (stage: Stage) =>
  stage.content.ownerDocument.body.style.pointerEvents === 'none' && !hasLayerAbove(stage)
