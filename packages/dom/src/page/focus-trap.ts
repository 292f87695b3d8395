import { later, listen } from '../util/events'
import { childrenOf, contains, focusedIn } from '../util/tree'
import type { Undo } from '../util/undo'
import { hasLayerAbove } from './layers'

/** An unchecked radio is no tab stop when another of its group is checked. */
function isPassedOver(element: HTMLElement) {
  const { type, name, checked } = element as HTMLInputElement
  if (type !== 'radio' || checked || !name) return false
  return !!(element.getRootNode() as Document).querySelector(
    `[type=radio][name=${JSON.stringify(name)}]:checked`,
  )
}

/** Focuses the first or last tab stop inside. Trying is surer than a list of what is hidden, disabled or inert. */
function focusEnd(parent: HTMLElement, last: boolean): boolean {
  const children = childrenOf(parent)
  return (last ? children.reverse() : children).some((child) => {
    if (last && focusEnd(child, last)) return true
    if ((child.tabIndex >= 0 || child.contentEditable === 'true') && !isPassedOver(child)) {
      child.focus()
      if (focusedIn(child.ownerDocument) === child) return true
    }
    return !last && focusEnd(child, last)
  })
}

/** Makes Tab wrap around inside Content. Other libraries' layers above it keep their own Tab. */
export function trapFocus(content: HTMLElement): Undo {
  const document = content.ownerDocument
  const wrap = (backwards: boolean) => focusEnd(content, backwards) || content.focus({ preventScroll: true })

  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'Tab' || event.defaultPrevented || hasLayerAbove(content)) return
    const focused = focusedIn(document)
    if (!contains(content, focused) || (focused === content && event.shiftKey)) {
      event.preventDefault()
      return wrap(event.shiftKey)
    }
    // Only the browser knows which stop is the last, so it is given one more, for this one key press.
    const guard = document.createElement('span')
    guard.tabIndex = 0
    guard.style.position = 'fixed'
    guard.onfocus = () => {
      guard.tabIndex = -1
      wrap(event.shiftKey)
      guard.remove()
    }
    content[event.shiftKey ? 'prepend' : 'append'](guard)
    later(() => guard.remove())
  }

  return listen(document, 'keydown', onKeyDown)
}
