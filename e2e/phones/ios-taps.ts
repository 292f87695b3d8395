/** Runs in the page: which taps iOS makes a click of, and what they focus. */
export function imitateIosTaps() {
  const MOUSE_EVENTS = ['click', 'mousedown', 'mouseup', 'mousemove', 'mouseover', 'mouseout']
  const FOCUSABLE = '[tabindex], input, textarea, select, dialog, [contenteditable]'
  const PRESSABLE =
    'button, a[href], summary, input:is([type=button], [type=submit], [type=checkbox], [type=radio])'
  const { addEventListener: add, removeEventListener: remove } = EventTarget.prototype

  /** For each node, its mouse listeners. */
  const listeners = new WeakMap()
  function forget(node, type, listener, options) {
    const capture = !!(options?.capture ?? options === true)
    const isOther = (known) => known.type !== type || known.listener !== listener || known.capture !== capture
    listeners.set(node, (listeners.get(node) ?? []).filter(isOther))
    return { type, listener, capture, signal: options?.signal }
  }
  EventTarget.prototype.addEventListener = function (...args) {
    if (this instanceof Node && MOUSE_EVENTS.includes(args[0])) {
      const entry = forget(this, ...args)
      listeners.get(this).push(entry)
    }
    add.apply(this, args)
  }
  EventTarget.prototype.removeEventListener = function (...args) {
    if (this instanceof Node && MOUSE_EVENTS.includes(args[0])) forget(this, ...args)
    remove.apply(this, args)
  }

  // WebKit's LocalFrame::nodeRespondingToClickEvents walks the nodes from the target up, so never the window, for
  // one with a mouse listener (Node::willRespondToMouseClickEvents) or that a mouse can focus. With none, no click.
  const responds = (node) =>
    node instanceof Node &&
    (listeners.get(node)?.some(({ signal }) => !signal?.aborted) ||
      MOUSE_EVENTS.some((type) => node[`on${type}`]) ||
      node.matches?.(`${FOCUSABLE}, ${PRESSABLE}, label`))

  let clicks = true
  const first = { capture: true, passive: true }
  addEventListener('touchend', (event) => (clicks = event.composedPath().some(responds)), first)
  const isOfTap = (event) => event.isTrusted && event.sourceCapabilities?.firesTouchEvents

  function withhold(event) {
    // A touch whose move was prevented is the page's, and UIKit's recognisers fail, that of a tap too.
    if (!isOfTap(event) || (clicks && !phone.movePrevented)) return
    event.preventDefault()
    event.stopImmediatePropagation()
  }
  for (const type of MOUSE_EVENTS) addEventListener(type, withhold, true)

  // On Apple's systems a press focuses no button or link without a tabindex (MDN, <button>, "Clicking and focus").
  addEventListener('mousedown', (event) => {
    if (!isOfTap(event) || event.defaultPrevented) return
    const path = event.composedPath().filter((node) => node instanceof Element)
    const takesFocus = (element) =>
      element.matches(FOCUSABLE) && (element.hasAttribute('tabindex') || !element.matches(PRESSABLE))
    const nearest = path.find((element) => element.matches(`${FOCUSABLE}, ${PRESSABLE}`))
    if (!nearest || takesFocus(nearest)) return
    event.preventDefault()
    const instead = path.find(takesFocus)
    if (instead) instead.focus({ preventScroll: true })
    else document.activeElement.blur()
  })
}
