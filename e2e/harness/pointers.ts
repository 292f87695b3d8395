/** One step of a movement is at most this long: each costs a frame, so there are few. */
const STEP = 80
/** px/ms. Too slow to be a flick. */
export const SLOW = 0.2
/** px/ms. A clear flick. */
export const FAST = 1.2

/**
 * Trusted input through the DevTools protocol. Every event carries a time from the pointer's own clock, so a
 * gesture has the same speed however slowly the machine delivers it.
 */
export class Pointer {
  at = { x: 0, y: 0 }
  isDown = false
  time = 0

  constructor(cdp) {
    this.cdp = cdp
  }

  get timestamp() {
    return this.time / 1000
  }

  async down(at) {
    this.time = Math.max(Date.now(), this.time + 1)
    this.at = at
    this.isDown = true
    await this.send('down')
  }

  /** Moves in a straight line. `each` is awaited after every step. */
  async move({ x = 0, y = 0 }, { speed = SLOW, steps, each } = {}) {
    const from = this.at
    const distance = Math.hypot(x, y)
    // A speed can only be read from several samples close in time.
    steps ??= Math.max(Math.ceil(distance / STEP), speed > SLOW ? 4 : 1)
    for (let step = 1; step <= steps; step++) {
      this.time += distance / steps / speed
      this.at = { x: from.x + (x * step) / steps, y: from.y + (y * step) / steps }
      await this.send('move')
      await each?.()
    }
  }

  /** Stays still for so many ms of the pointer's clock. */
  rest(ms) {
    this.time += ms
  }

  /** Lifts at the speed of the last move. */
  async up() {
    this.rest(4)
    this.isDown = false
    await this.send('up')
  }

  /** Comes to rest, then lifts. */
  async release() {
    this.rest(200)
    await this.up()
  }

  async tap(at) {
    await this.down(at)
    this.rest(40)
    await this.up()
  }
}

export class Finger extends Pointer {
  /** How far it may travel before a drag is recognised. Chromium withholds touch moves for 15 px. */
  slop = 16
  second = null

  dispatch(type, touchPoints) {
    return this.cdp.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: this.timestamp })
  }

  get points() {
    return [{ ...this.at, id: 0 }, ...(this.second ? [{ ...this.second, id: 1 }] : [])]
  }

  send(action) {
    if (action !== 'up') return this.dispatch(action === 'down' ? 'touchStart' : 'touchMove', this.points)
    this.second = null
    return this.dispatch('touchEnd', [])
  }

  async cancel() {
    this.isDown = false
    this.second = null
    await this.dispatch('touchCancel', [])
  }

  /** Puts a second finger down at a point, or moves it there. */
  async placeSecond(at) {
    const action = this.second ? 'move' : 'down'
    this.second = at
    this.rest(16)
    await this.send(action)
  }

  async liftSecond() {
    const [, lifted] = this.points
    this.second = null
    this.rest(16)
    await this.dispatch('touchEnd', [lifted])
  }
}

/** A mouse or a pen. */
export class Cursor extends Pointer {
  slop = 7

  constructor(cdp, pointerType) {
    super(cdp)
    this.pointerType = pointerType
  }

  send(action) {
    return this.cdp.send('Input.dispatchMouseEvent', {
      type: { down: 'mousePressed', move: 'mouseMoved', up: 'mouseReleased' }[action],
      ...this.at,
      button: 'left',
      buttons: this.isDown ? 1 : 0,
      clickCount: action === 'move' ? 0 : 1,
      pointerType: this.pointerType,
      timestamp: this.timestamp,
    })
  }

  wheel(at, { x = 0, y = 0 }) {
    return this.cdp.send('Input.dispatchMouseEvent', { type: 'mouseWheel', ...at, deltaX: x, deltaY: y })
  }
}
