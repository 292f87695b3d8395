import type { Axis } from '@drawer/core'
import { body, content } from '../../platform/css'
import { isTextField, styleOf } from '../../platform/tree'

const CONTROLS =
  '[data-drawer-no-drag], [data-vaul-no-drag], select, input[type=range], [role=slider], video[controls], audio'
const OUR_SURFACES =
  '[data-drawer-content], [data-drawer-overlay], [data-drawer-handle], [data-drawer-swipe-area], [data-drawer-overflows=false]'

/** An element that keeps the browser from panning along an axis handles those gestures itself. */
function claimsAxis(element: HTMLElement, key: Axis['key']) {
  const { touchAction } = styleOf(element)
  const pans = key === 'x' ? /auto|manipulation|pan-(x|left|right)/ : /auto|manipulation|pan-(y|up|down)/
  return !!touchAction && !pans.test(touchAction) && !element.matches(OUR_SURFACES)
}

/** Whether something under the pointer has a use of its own for a drag. */
export function hasOwnGesture(path: HTMLElement[], { key }: Axis, touch: boolean) {
  // A mouse selects in any field. A finger has a caret to move only in the one that has focus.
  const isInUse = (field: HTMLElement) => !touch || field.matches(':focus')
  return path.some(
    (element) =>
      element.matches(CONTROLS) || (isTextField(element) && isInUse(element)) || claimsAxis(element, key),
  )
}

/** Whether a scroller says that a pull past its end moves nothing else. On Body it only says not to bounce. */
export const keepsOverscroll = (scroller: HTMLElement, { key }: Axis) =>
  styleOf(scroller).getPropertyValue(`overscroll-behavior-${key}`) === 'none' &&
  !scroller.matches(`${body},${content}`)

/** Libraries that sort a list mark a row so as it is pressed, or once it has been held. */
export const isDraggableItem = (element: HTMLElement) => element.matches('[draggable=true]')

function isOverText({ clientX: x, clientY: y }: MouseEvent, target: HTMLElement) {
  const range = target.ownerDocument.createRange()
  const nodes = (target as HTMLSlotElement).assignedNodes?.() ?? [...target.childNodes]
  return nodes.some((node) => {
    if (node.nodeType !== node.TEXT_NODE) return false
    range.selectNodeContents(node)
    return [...range.getClientRects()].some(
      (box) => x >= box.left && x <= box.right && y >= box.top && y <= box.bottom,
    )
  })
}

/** Whether a mouse press is the start of selecting text, of dragging an item or of using a scrollbar. */
export function hasOwnMouseGesture(event: MouseEvent, path: HTMLElement[]) {
  const target = path[0]!
  const { userSelect, webkitUserSelect, overflow } = styleOf(target)
  const outside =
    event.offsetX < 0 || event.offsetX > target.clientWidth || event.offsetY > target.clientHeight
  if (outside && /auto|scroll/.test(overflow)) return true
  if (path.some(isDraggableItem)) return true
  // Safari has user-select under its prefix only.
  const selectable =
    (userSelect || webkitUserSelect) !== 'none' && !path.some((element) => element.matches('button'))
  return selectable && isOverText(event, target)
}
