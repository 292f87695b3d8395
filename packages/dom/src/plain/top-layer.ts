import type { Drawer } from '../contract'
import { adoptStyles, defineStyles } from '../platform/stylesheets'
import { borrowAttribute } from '../platform/borrow'
import { listen } from '../platform/events'
import { contains, is } from '../platform/tree'
import { all, nothing, type Undo } from '../platform/undo'

const nativeStyles = /* @__PURE__ */ defineStyles(
  () =>
    '@layer base.drawer{' +
    // Overlay does the dimming, because it can follow a drag.
    ':where([data-drawer-content],[data-drawer-carrier])::backdrop{background:none}' +
    // Where the engine allows, what is closed natively stays in the top layer for its exit.
    ':where([data-drawer-native]:not(:modal,:popover-open)){transition:overlay 60s allow-discrete}' +
    '[data-drawer-carrier]{all:unset!important;position:fixed!important;inset:0!important}}',
)

/** Keeps the browser from moving focus, and so from raising a keyboard, while it shows a dialog. */
export function withoutFocus(dialog: HTMLElement, show: () => void) {
  const undo = borrowAttribute(dialog, 'inert')
  try {
    show()
  } finally {
    undo()
  }
}

/** Lets Overlay follow a Content that enters the top layer on its own account. `raise` must come just before that. */
export function shareTopLayer(content: HTMLElement, overlay: HTMLElement | undefined) {
  adoptStyles(content, nativeStyles)
  const popover = overlay && 'showPopover' in overlay ? overlay : undefined
  const lower = () => void (popover && is(popover, ':popover-open') && popover.hidePopover())
  return {
    lower,
    raise() {
      lower()
      if (popover?.isConnected) popover.showPopover()
    },
    undo: all(
      borrowAttribute(content, 'data-drawer-native'),
      popover && borrowAttribute(popover, 'data-drawer-native'),
      popover && borrowAttribute(popover, 'popover', 'manual'),
    ),
  }
}

/**
 * All outside a native modal dialog is inert, whatever its z-index. A drawer that opens there is therefore
 * carried, where it stands, by an invisible modal dialog of its own.
 */
export function carryOverModal({ parts, opener }: Drawer, content: HTMLElement): Undo {
  const document = content.ownerDocument
  const roots = [document, opener?.getRootNode()] as (ParentNode | undefined)[]
  const modals = roots.flatMap((root) => [...(root?.querySelectorAll('dialog') ?? [])])
  const blocked = modals.some((dialog) => is(dialog, ':modal') && !contains(dialog, content))
  if (!blocked || !content.isConnected || is(content, ':modal')) return nothing

  const carrier = document.createElement('dialog')
  carrier.setAttribute('data-drawer-carrier', '')
  carrier.setAttribute('closedby', 'none')
  carrier.setAttribute('role', 'none')
  content.before(carrier)
  adoptStyles(carrier, nativeStyles)
  const moves = [parts.overlay, content].map((layer) => layer && moveInto(carrier, layer))
  withoutFocus(carrier, () => carrier.showModal())
  return all(
    () => carrier.remove(),
    ...moves,
    // The page has been inert throughout the exit, so it is this that gives focus back.
    () => carrier.close(),
    listen(carrier, 'cancel', (event) => event.preventDefault()),
  )
}

/** Moves an element until the undo. If the page has taken it elsewhere by then, it is left there. */
export function moveInto(parent: Element | ShadowRoot, element: HTMLElement): Undo {
  const place = element.ownerDocument.createComment('')
  element.before(place)
  move(element, parent, null)
  return () => {
    if (element.parentNode === parent) {
      if (place.parentNode) move(element, place.parentNode, place)
      else element.remove()
    }
    place.remove()
  }
}

/** `moveBefore` keeps focus, iframes and custom elements alive, but only within one connected document. */
function move(element: HTMLElement, parent: ParentNode, before: Node | null) {
  const { moveBefore } = parent as { moveBefore?: ParentNode['insertBefore'] }
  const keeps = element.isConnected && parent.isConnected && parent.ownerDocument === element.ownerDocument
  ;((keeps && moveBefore) || parent.insertBefore).call(parent, element, before)
}
