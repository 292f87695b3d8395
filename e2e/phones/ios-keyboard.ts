/** Runs in the page: for which focus iOS raises its keyboard, and whether it then scrolls the page. */
export function imitateIosFocus() {
  const FIELD =
    'textarea, [contenteditable], input:not([type=button], [type=submit], [type=checkbox], [type=radio], [type=range])'
  let interacting = false
  let preventScroll = false

  function onInput({ isTrusted }) {
    if (!isTrusted) return
    interacting = true
    // Whichever task comes next.
    const end = () => (interacting = false)
    scheduler.postTask(end, { priority: 'user-blocking' })
    requestAnimationFrame(end)
    setTimeout(end)
  }
  for (const type of ['pointerdown', 'pointerup', 'touchend', 'mousedown', 'click', 'keydown'])
    addEventListener(type, onInput, { capture: true, passive: true })

  const { focus } = HTMLElement.prototype
  HTMLElement.prototype.focus = function (options) {
    preventScroll = !!options?.preventScroll
    focus.call(this, options)
    preventScroll = false
  }

  // WKContentView's _elementDidFocus shows the keyboard if `userIsInteracting`, or if it is up for another field.
  // It then scrolls to the field unless the focus had `preventScroll`, which React Aria's usePreventScroll relies on.
  function onFocus(event) {
    const [field] = event.composedPath()
    phone.wantsKeyboard = !!field.matches?.(FIELD) && (interacting || phone.keyboardHeight > 0)
    phone.fieldToReveal = phone.wantsKeyboard && !preventScroll ? field : undefined
  }
  addEventListener('focus', onFocus, true)
  addEventListener(
    'blur',
    () => Object.assign(phone, { wantsKeyboard: false, fieldToReveal: undefined }),
    true,
  )
}
