import { createDrawer } from '../src'

/** A measured drawer with a clock, a finger and a log of its callbacks. */
export function rig(options = {}, measurement = { viewport: 800, size: 600 }) {
  const log = []
  const drawer = createDrawer({
    onOpenChange: (open, { reason }) => log.push(['open', open, reason]),
    onSnapPointChange: (point, { index, reason }) => log.push(['snap', point, index, reason]),
    onAnimationEnd: (open) => log.push(['end', open]),
    ...options,
  })
  drawer.measure(measurement)
  let time = 0
  let y = 0
  const sample = () => ({ x: 0, y, time })

  const hand = {
    drawer,
    log,
    after: (ms) => drawer.tick((time += ms)),
    settle() {
      hand.after(0)
      return hand.after(20_000)
    },
    down: () => drawer.pointerDown(sample()),
    /** Moves down the screen by `distance` px over `ms`, in steps of 10 ms. */
    move(distance, ms) {
      for (let step = 0; step < ms; step += 10) {
        y += (distance * 10) / ms
        time += 10
        drawer.pointerMove(sample())
      }
    },
    rest: (ms) => (time += ms),
    up: () => drawer.pointerUp(sample()),
    swipe(distance, ms, rest = 0) {
      hand.down()
      hand.move(distance, ms)
      hand.rest(rest)
      hand.up()
    },
  }
  return hand
}
