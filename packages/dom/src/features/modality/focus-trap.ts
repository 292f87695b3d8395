import type { Stage } from '../../contract'
import { CAPTURE, later, listen } from '../../platform/events'
import { childrenOf, contains, findInside, focus, focusedIn, viewOf } from '../../platform/tree'
import { all, nothing, type Undo } from '../../platform/undo'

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
export function trapFocus({ content, offers }: Stage): Undo {
  const document = content.ownerDocument
  const view = viewOf(content)
  let unguard = nothing

  function wrap(backwards: boolean) {
    unguard()
    if (!focusEnd(content, backwards)) focus(content)
  }

  /** Only the browser knows which stop is the last, so it is given one more, for as long as it may need it. */
  function guard(...directions: boolean[]) {
    unguard()
    const guards = directions.map((backwards) => {
      const stop = document.createElement('span')
      stop.tabIndex = 0
      stop.style.position = 'fixed'
      stop.onfocus = () => wrap(backwards)
      content[backwards ? 'prepend' : 'append'](stop)
      return () => stop.remove()
    })
    unguard = all(...guards)
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'Tab' || event.defaultPrevented || offers.layers?.hasFocusAbove()) return
    const focused = focusedIn(document)
    if (!contains(content, focused) || (focused === content && event.shiftKey)) {
      event.preventDefault()
      return wrap(event.shiftKey)
    }
    guard(event.shiftKey)
  }

  return all(
    () => unguard(),
    listen(view, 'keydown', onKeyDown),
    // A control may stop the key, and Tab leaves it all the same.
    listen(
      content,
      'keydown',
      (event: KeyboardEvent) => event.key === 'Tab' && guard(event.shiftKey),
      CAPTURE,
    ),
    // Not after a time: Firefox moves focus in a later task than the keydown, and timers can run between the two.
    listen(
      document,
      'focusin keyup',
      () => focusedIn(document)?.localName === 'iframe' || unguard(),
      CAPTURE,
    ),
    // Keys pressed in an iframe are not heard here, so both ends are guarded while focus is away.
    listen(view, 'blur', () => findInside(content, 'iframe') && guard(true, false)),
    listen(view, 'focus', () => later(unguard)),
  )
}
