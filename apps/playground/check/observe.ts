// What really happens: where the finger is, and where things are on screen. Nothing here asks the library.

/** The screen at one moment, in px. */
export interface Look {
  open: boolean
  /** The sheet's top edge. */
  top: number
  listScroll: number
  pageScroll: number
  width: number
  height: number
  /** The height that the keyboard leaves. */
  visibleHeight: number
  /** While a field has focus, how much of it is out of sight. */
  fieldHidden: number | undefined
}

export interface Point {
  x: number
  y: number
  time: number
}

/** One finger, from down to up. */
export interface Stroke {
  on: 'bar' | 'list' | 'outside'
  /** Whether the sheet was sliding as the finger came down. */
  inFlight: boolean
  points: [Point, ...Point[]]
  /** As it came down, and on each frame until it lifted. `pulled` is how far down the finger was by then. */
  looks: [Look & { pulled: number }, ...(Look & { pulled: number })[]]
  lifted: number
}

/** Nothing has changed for this long, in time and in frames, since a slow device may have few of those. */
const REST = { ms: 450, frames: 8 }

export function look(sheet: HTMLElement): Look {
  const { height = innerHeight, offsetTop = 0, scale = 1 } = visualViewport ?? {}
  const { top, height: size } = sheet.getBoundingClientRect()
  const field = sheet.querySelector('input:focus')?.getBoundingClientRect()
  return {
    open: size > 0,
    top: size ? top : innerHeight,
    listScroll: sheet.querySelector('[data-drawer-body]')!.scrollTop,
    pageScroll: scrollY,
    width: document.documentElement.clientWidth,
    height: innerHeight,
    visibleHeight: height * scale,
    fieldHidden: field && Math.max(0, field.bottom - offsetTop - height, offsetTop - field.top),
  }
}

/** Calls `onRest` each time that all has come to rest, with the stroke that led there. Listens only passively. */
export function observe(
  sheet: HTMLElement,
  onRest: (now: Look, stroke?: Stroke) => void,
  signal: AbortSignal,
) {
  let stroke: Stroke | undefined
  let isDown = false
  let still = { seen: '', since: 0, frames: 0, told: false }

  const isSliding = () => sheet.getAnimations().some(({ playState }) => playState === 'running')

  function onTouch({ type, target, touches, changedTouches, timeStamp: time, isTrusted }: TouchEvent) {
    if (!isTrusted) return
    const { clientX: x, clientY: y } = changedTouches[0]!
    isDown = touches.length > 0
    still.seen = ''
    if (touches.length > 1) stroke = undefined
    else if (type === 'touchstart') {
      const element = target as Element
      const on = element.closest('[data-drawer-body]') ? 'list' : sheet.contains(element) ? 'bar' : 'outside'
      const looks: Stroke['looks'] = [{ ...look(sheet), pulled: 0 }]
      stroke = { on, inFlight: isSliding(), points: [{ x, y, time }], looks, lifted: time }
    } else if (type === 'touchmove') stroke?.points.push({ x, y, time })
    else if (stroke) stroke.lifted = time
  }

  function onFrame(time: number) {
    if (signal.aborted) return
    requestAnimationFrame(onFrame)
    const now = look(sheet)
    if (isDown) stroke?.looks.push({ ...now, pulled: stroke.points.at(-1)!.y - stroke.points[0].y })

    const seen = JSON.stringify(now)
    if (isDown || isSliding() || seen !== still.seen) still = { seen, since: time, frames: 0, told: false }
    if (still.told || ++still.frames < REST.frames || time - still.since < REST.ms) return
    still.told = true
    onRest(now, stroke)
    stroke = undefined
  }

  for (const type of ['touchstart', 'touchmove', 'touchend', 'touchcancel'] as const)
    addEventListener(type, onTouch, { capture: true, passive: true, signal })
  requestAnimationFrame(onFrame)
}
