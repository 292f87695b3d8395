/** Runs in the page: when iOS pans, and what a script can do about it. */
export function imitateIosPans() {
  /** UIScrollView starts to pan after this many px. */
  const PAN_PX = 10
  /** Chromium sends no `touchmove` within this many px of the start, but it does send `pointermove`. */
  const WITHHELD_PX = 15
  const { preventDefault } = Event.prototype
  const first = { capture: true, passive: false }
  let touch

  const overflows = (element, axis) =>
    axis === 'y' ? element.scrollHeight > element.clientHeight : element.scrollWidth > element.clientWidth
  const styleOn = (element, name, axis) => getComputedStyle(element).getPropertyValue(`${name}-${axis}`)
  const isScroller = (element, axis) => /auto|scroll/.test(styleOn(element, 'overflow', axis))
  const isPage = (element) => element === document.body || element === document.documentElement

  /** `touch-action` counts from the target up to the scroller that would pan. */
  function mayPan(axis) {
    for (const element of touch.path) {
      if (!new RegExp(`auto|manipulation|pan-${axis}`).test(getComputedStyle(element).touchAction))
        return false
      if (isScroller(element, axis) && overflows(element, axis)) break
    }
    return true
  }

  // Safari pans the page despite `overflow: hidden` while its bars are collapsed, and heeds `overscroll-behavior`
  // only on what overflows (WebKit bug 243452). React Aria's usePreventScroll works around both.
  function pansPageUnlikeChromium(towards) {
    const scrollers = touch.path.filter((element) => !isPage(element) && isScroller(element, 'y'))
    const contains = (element) => styleOn(element, 'overscroll-behavior', 'y') !== 'auto'
    const hasRoom = ({ scrollTop, scrollHeight, clientHeight }) =>
      towards > 0 ? scrollTop > 0 : scrollTop < scrollHeight - clientHeight - 1
    if (scrollers.some((element) => overflows(element, 'y') && (contains(element) || hasRoom(element))))
      return false
    const isLocked = (element) => styleOn(element, 'overflow', 'y') === 'hidden'
    return scrollers.some(contains) || isLocked(document.documentElement) || isLocked(document.body)
  }

  addEventListener(
    'touchstart',
    (event) => {
      if (event.touches.length > 1) return void (touch = undefined)
      const path = event.composedPath().filter((node) => node instanceof Element)
      touch = { start: event.touches[0], path, firstMove: undefined, panning: false }
      phone.movePrevented = false
    },
    { capture: true, passive: true },
  )

  // WebKit holds its pan back until the page has answered the first move of a touch, and for no later one:
  // WebPageProxy's m_touchMovePreventionState, and the touchMoveDeferringGestureRecognizer of WKContentView.
  function onMove(event) {
    if (!touch) return
    const { clientX, clientY } = event.touches[0]
    const [x, y] = [clientX - touch.start.clientX, clientY - touch.start.clientY]
    const axis = Math.abs(x) > Math.abs(y) ? 'x' : 'y'
    touch.firstMove ??= event
    if (touch.panning) Object.defineProperty(event, 'cancelable', { value: false })
    const isFar = Math.hypot(x, y) > PAN_PX
    if (isFar)
      touch.pan ??= {
        axis,
        allowed: mayPan(axis),
        page: axis === 'y' && pansPageUnlikeChromium(y),
        y,
        top: scrollY,
      }

    if (event === touch.firstMove) {
      event.preventDefault = function () {
        preventDefault.call(this)
        phone.movePrevented ||= this.defaultPrevented
      }
      return
    }
    // Scripts see what they prevent. Chromium is told only what iOS would act on.
    let prevented = false
    Object.defineProperties(event, {
      preventDefault: { value: () => void (prevented ||= event.cancelable) },
      defaultPrevented: { get: () => prevented },
    })
    if (touch.firstMove.defaultPrevented) return event.cancelable && preventDefault.call(event)
    touch.panning ||= isFar && touch.pan.allowed
    if (touch.panning && touch.pan.page)
      scrollTo({ top: touch.pan.top - (y - touch.pan.y), behavior: 'instant' })
  }
  addEventListener('touchmove', onMove, first)

  // iOS has no such dead zone: it reports a finger from its first px.
  addEventListener('pointermove', (event) => {
    if (event.pointerType !== 'touch' || !touch) return
    const { clientX, clientY, pageX, pageY, screenX, screenY, timeStamp } = event
    const { identifier, target } = touch.start
    touch.leftDeadZone ||=
      Math.hypot(clientX - touch.start.clientX, clientY - touch.start.clientY) > WITHHELD_PX
    if (touch.leftDeadZone) return
    const touches = [new Touch({ identifier, target, clientX, clientY, pageX, pageY, screenX, screenY })]
    const lists = { touches, targetTouches: touches, changedTouches: touches }
    const move = new TouchEvent('touchmove', {
      ...lists,
      bubbles: true,
      cancelable: true,
      composed: true,
      view: window,
    })
    touch.path[0].dispatchEvent(Object.defineProperty(move, 'timeStamp', { value: timeStamp }))
  })
}
