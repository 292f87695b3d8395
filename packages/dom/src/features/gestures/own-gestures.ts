import type { Axis } from '@drawer/core'
import { isTextField, styleOf } from '../../platform/tree'

const CONTROLS =
  '[data-drawer-no-drag], [data-vaul-no-drag], select, input[type=range], [role=slider], video[controls], audio'
const OUR_SURFACES =
  '[data-drawer-content], [data-drawer-overlay], [data-drawer-handle], [data-drawer-swipe-area]'

/** An element that keeps the browser from panning along an axis handles those gestures itself. */
function claimsAxis(element: HTMLElement, key: Axis['key']) {
  const { touchAction } = styleOf(element)
  const pans = key === 'x' ? /auto|manipulation|pan-(x|left|right)/ : /auto|manipulation|pan-(y|up|down)/
  return !!touchAction && !pans.test(touchAction) && !element.matches(OUR_SURFACES)
}

/** Whether something under the pointer has a use of its own for a drag. */
export const hasOwnGesture = (path: HTMLElement[], { key }: Axis) =>
  path.some((element) => element.matches(CONTROLS) || isTextField(element) || claimsAxis(element, key))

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
  if (path.some((element) => element.matches('[draggable=true]'))) return true
  // Safari has user-select under its prefix only.
  const selectable =
    (userSelect || webkitUserSelect) !== 'none' && !path.some((element) => element.matches('button'))
  return selectable && isOverText(event, target)
}
