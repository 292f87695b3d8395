/** Runs in every page before its own scripts, and defines `window.probe`: what a person would see. */
export function installProbe() {
  /** Every match in the document, its open shadow roots and its iframes. */
  function all(selector, root = document) {
    const inner = [...root.querySelectorAll('*')].map((el) => el.shadowRoot ?? el.contentDocument)
    return [...root.querySelectorAll(selector), ...inner.flatMap((next) => (next ? all(selector, next) : []))]
  }
  const find = (selector) => document.querySelector(selector) ?? all(selector)[0]

  function part(id, name) {
    const attribute = `[data-drawer-${name}]`
    if (!id) return find(attribute)
    const owner = `[data-of="${id}"]`
    const hosted = () => all(owner).map((host) => host.shadowRoot?.querySelector(attribute))
    return find(attribute + owner) ?? hosted().find(Boolean)
  }

  /** A target is the name of a part or a CSS selector. */
  const target = (id, name) => (/^[a-z-]+$/.test(name) && part(id, name)) || find(name)

  function rect(element) {
    const { x, y, width, height } = element.getBoundingClientRect()
    const frame = element.ownerDocument.defaultView.frameElement?.getBoundingClientRect()
    const [left, top] = [x + (frame?.x ?? 0), y + (frame?.y ?? 0)]
    return { left, top, width, height, right: left + width, bottom: top + height }
  }

  function content(id) {
    const element = part(id, 'content')
    return element?.checkVisibility({ visibilityProperty: true }) ? element : undefined
  }

  /** The box that the drawer slides into: the test container if it is in it, or else its viewport. */
  function bounds(id) {
    const element = content(id)
    const host = element?.getRootNode().host ?? element
    const box = host?.closest('#container') ?? element?.ownerDocument.defaultView.frameElement
    if (box) return rect(box)
    // A pinch shrinks WebKit's inner size.
    const { clientWidth, clientHeight } = document.scrollingElement
    const [width, height] = [Math.max(innerWidth, clientWidth), Math.max(innerHeight, clientHeight)]
    return { left: 0, top: 0, width, height, right: width, bottom: height }
  }

  function shown(id) {
    const element = content(id)
    if (!element) return 0
    const [own, outer] = [rect(element), bounds(id)]
    return {
      bottom: outer.bottom - own.top,
      top: own.bottom - outer.top,
      left: own.right - outer.left,
      right: outer.right - own.left,
      center: own.height,
    }[element.dataset.direction]
  }

  const phase = (id) => content(id)?.dataset.phase ?? 'closed'

  function focused() {
    let element = document.activeElement
    for (let inner; (inner = (element.shadowRoot ?? element.contentDocument)?.activeElement);) element = inner
    return element
  }

  /** The running animations of every drawer's parts, and of what recedes behind them. */
  const animations = () =>
    [document, ...all('*').flatMap((el) => el.shadowRoot ?? el.contentDocument ?? [])].flatMap((root) =>
      root.getAnimations(),
    )

  /** Content's planned move. Those that a drag winds by hand are paused. */
  const motion = (id) =>
    content(id)
      ?.getAnimations()
      .find(({ playState }) => playState !== 'paused')

  const frame = () => new Promise(requestAnimationFrame)

  /** A drawer's phase and the px that it shows, once they are as wanted or half a second has passed. */
  async function look(id, wanted, tolerance = 1) {
    for (const end = performance.now() + 500; ; await frame()) {
      const seen = { phase: phase(id), shown: shown(id), onScreen: !!content(id) }
      const fits = ([key, value]) =>
        key === 'shown' ? Math.abs(seen.shown - value) <= tolerance : seen[key] === value
      if (Object.entries(wanted).every(fits) || performance.now() > end) return seen
    }
  }

  window.probe = {
    all,
    find,
    part,
    target,
    rect,
    content,
    bounds,
    shown,
    phase,
    focused,
    animations,
    motion,
    frame,
    look,
  }
}
