import { App } from '../harness/app.ts'
import { Pointer } from '../harness/pointers.ts'

/**
 * A trusted mouse through WebDriver, which cannot say when an event happened. The page reads the pointer's own clock
 * in place of each event's time, so a flick is one however slowly the machine delivers it.
 */
class Mouse extends Pointer {
  slop = 7

  constructor(page) {
    super()
    this.page = page
  }

  async send(action) {
    const { page, at } = this
    const [x, y] = await page.evaluate(
      ({ x, y, time }) => {
        Object.defineProperty(MouseEvent.prototype, 'timeStamp', { value: time, configurable: true })
        // WebDriver refuses a point outside the viewport.
        return [Math.min(x, innerWidth - 1), Math.min(y, innerHeight - 1)]
      },
      { ...at, time: this.time },
    )
    if (action !== 'up') await page.mouse.move(Math.round(Math.max(x, 0)), Math.round(Math.max(y, 0)))
    if (action !== 'move') await page.mouse[action]()
  }

  async wheel(at, { x = 0, y = 0 }) {
    await this.page.mouse.move(Math.round(at.x), Math.round(at.y))
    await this.page.mouse.wheel(x, y)
  }
}

/** The page in Firefox or WebKit: a keyboard, a mouse that also stands in for the finger, and no DevTools protocol. */
export class MouseApp extends App {
  constructor(page, options) {
    super(page, undefined, options)
    this.pointer = this.finger = this.mouse = new Mouse(page)
  }

  freeze = () => this.setPlaybackRate(0)
  thaw = () => this.setPlaybackRate(1)

  setPlaybackRate(playbackRate) {
    return this.page.evaluate((playbackRate) => {
      const animate = (probe.animate ??= Element.prototype.animate)
      Element.prototype.animate = function (...args) {
        return Object.assign(animate.apply(this, args), { playbackRate })
      }
      for (const animation of probe.animations()) animation.playbackRate = playbackRate
    }, playbackRate)
  }

  /** Whether this text shows and is not inert. Only Chromium hands over its accessibility tree. */
  isExposed(text) {
    return this.page.evaluate(
      (text) =>
        probe
          .all('*')
          .filter((element) => !element.childElementCount && element.textContent === text)
          .some((element) => element.checkVisibility() && !element.closest('[inert], [aria-hidden=true]')),
      text,
    )
  }
}
