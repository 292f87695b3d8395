/** Runs in the page: what a script finds when it asks whether this is Safari on an iPhone. */
export function imitateIosIdentity() {
  const define = (owner, name, get) => Object.defineProperty(owner, name, { get, configurable: true })

  define(Navigator.prototype, 'platform', () => 'iPhone')
  define(Navigator.prototype, 'vendor', () => 'Apple Computer, Inc.')
  // Safari has none of these (MDN's browser-compat-data), and it alone has `-webkit-touch-callout`.
  delete Navigator.prototype.userAgentData
  delete Navigator.prototype.virtualKeyboard
  delete window.CloseWatcher
  const { supports } = CSS
  CSS.supports = (...query) => /^\(?-webkit-touch-callout/.test(query[0]) || supports(...query)

  // WebKit's LocalDOMWindow::innerWidth and innerHeight measure the unobscured content, which a pinch shrinks.
  // Blink's measure the frame, which it does not.
  if (window !== top) return
  for (const name of ['innerWidth', 'innerHeight']) {
    const { get } = Object.getOwnPropertyDescriptor(window, name)
    define(window, name, () => Math.round(get.call(window) / Math.max(visualViewport.scale, 1)))
  }
}
