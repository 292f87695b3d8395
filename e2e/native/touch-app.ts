import { MouseApp } from '../engines/mouse-app.ts'
import { Pointer } from '../harness/pointers.ts'

/** Runs in the page, and notes each touch that reaches it. */
function noteTouches() {
  if (window.touches) return
  window.touches = []
  const note = ({ type }) => touches.push(type)
  // A touch stays with its first target, even when that leaves the document.
  function follow(event) {
    note(event)
    event.composedPath()[0].addEventListener('touchend', note, { once: true, passive: true })
  }
  addEventListener('touchstart', follow, { capture: true, passive: true })
  for (const type of ['touchmove', 'touchend', 'touchcancel'])
    addEventListener(type, note, { capture: true, passive: true })
}

/** Runs in the page. It gives up, since an engine may keep a touch to itself, as Firefox does one that stops a fling. */
async function awaitTouch(types) {
  for (let frames = 0; frames < 120 && !touches.some((type) => types.includes(type)); frames++)
    await probe.frame()
  touches.length = 0
  await probe.frame()
}

/** Runs in the page. Both engines stamp a touch as it arrives, so the page reads the finger's own clock instead. */
function setEventTime(time) {
  for (const { prototype } of [TouchEvent, PointerEvent])
    Object.defineProperty(prototype, 'timeStamp', {
      value: time - performance.timeOrigin,
      configurable: true,
    })
}

const EVENTS = { down: ['touchstart'], move: ['touchmove'], up: ['touchend', 'touchcancel'] }

/**
 * A finger on a page's `touchScreen`, which offers `touch(action, at, time)`, its `slop`, the px of travel that are `withheld` from
 * the page, and the `firstMoves` to make, in px, before a longer one. Neither engine acknowledges a touch, so it waits
 * until the page has had each.
 */
class Finger extends Pointer {
  constructor(page) {
    super()
    this.page = page
    this.slop = page.touchScreen.slop
  }

  async send(action) {
    const { page, at, time } = this
    if (action === 'down') {
      await page.evaluate(noteTouches)
      Object.assign(this, { start: { ...at, time }, reach: 0 })
    }
    const { start } = this
    const distance = Math.hypot(at.x - start.x, at.y - start.y)
    for (const px of page.touchScreen.firstMoves.filter((px) => px > this.reach && px < distance)) {
      const between = (from, to) => from + ((to - from) * px) / distance
      await this.deliver(
        'move',
        { x: between(start.x, at.x), y: between(start.y, at.y) },
        between(this.sent, time),
      )
    }
    this.reach = Math.max(this.reach, distance)
    await this.deliver(action, at, time)
  }

  async deliver(action, at, time) {
    const { page } = this
    this.sent = time
    await page.evaluate(setEventTime, time)
    await page.touchScreen.touch(action, at, time)
    if (action !== 'move' || this.reach >= page.touchScreen.withheld)
      await page.evaluate(awaitTouch, EVENTS[action])
  }
}

/** The page in Firefox or WebKit, with a finger. */
export class TouchApp extends MouseApp {
  constructor(page, options) {
    super(page, options)
    this.pointer = this.finger = new Finger(page)
  }
}
