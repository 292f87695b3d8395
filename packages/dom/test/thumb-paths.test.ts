import { createDrawer, resolveAxis } from '@drawer/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { startGesture } from '../src/features/gestures/hand-off'
import { clearStopOf, pulls, samplesOf, taps, travelOf } from './thumb-paths'

const runs = { seed: 1, numRuns: 500 }
const rates = fc.constantFrom(60, 120)
const stops = [0, 400, 800]
const down = { x: 0, y: 0, time: 0 }
const points = fc.constantFrom(0.5, 1)

/** A finger that has landed on a drawer over a list of `span` px. */
function press({ point, span = 0, scrollTop = 0 }) {
  const core = createDrawer({ snapPoints: [0.5, 1], defaultSnapPoint: point, defaultOpen: true })
  core.measure({ viewport: 800, size: 800 })
  const currentStop = () => core.frame.stops[core.state.snapIndex]
  const drawer = { core, axis: resolveAxis('bottom'), options: {}, currentStop }
  let isFrozen = false
  const list = {
    room: (towards) => (towards > 0 ? span - scrollTop : scrollTop),
    scroll(distance) {
      const taken = Math.sign(distance) * Math.min(Math.abs(distance), list.room(distance))
      scrollTop += taken
      return taken
    },
    scrollsAcross: () => false,
    freeze: () => ((isFrozen = true), () => {}),
    wasFlung: () => false,
    fling() {},
    watchFling() {},
  }

  const gesture = startGesture(drawer, { down, list, touch: true, draggable: true, onDrawer: true })
  const look = () => ({ shown: core.frame.visible, scrollTop })
  const stop = () => (core.state.open ? currentStop().visible : 0)
  return { gesture, list, look, stop, isFrozen: () => isFrozen }
}

/** Plays a path, with a browser that scrolls whatever is not kept from it. */
function play(path, hz, scene) {
  const { gesture, list, look, stop, isFrozen } = press(scene)
  const isNative = () => !gesture.isUndecided() && !gesture.blocks() && !isFrozen()
  let last = down
  const looks = [look()]
  const { moves, liftedAt } = samplesOf(path, hz)
  for (const sample of moves) {
    // A native scroll is ahead of the page, once it has begun. It leaves out its slop.
    const wasNative = isNative()
    if (wasNative) list.scroll(last.y - sample.y)
    gesture.move(sample)
    if (!wasNative && isNative()) list.scroll(-Math.sign(sample.y) * Math.max(Math.abs(sample.y) - 16, 0))
    looks.push(look())
    last = sample
  }
  const dragged = gesture.dragged()
  gesture.end(liftedAt)
  return { looks, dragged, stop: stop() }
}

test('a pull moves the drawer or the list, and one of them takes what the other leaves', () => {
  const lists = fc.constantFrom({}, ...[0, 30, 100, 1000].map((scrollTop) => ({ span: 2000, scrollTop })))
  const property = fc.property(pulls, rates, points, lists, (path, hz, point, list) => {
    const { looks } = play(path, hz, { point, ...list })
    const [first, last] = [looks[0], looks.at(-1)]
    for (const [index, { shown, scrollTop }] of looks.slice(1).entries()) {
      const before = looks[index]
      // The drawer moves only while the list is at its start, which one move may reach or leave.
      if (shown !== before.shown) expect(Math.min(scrollTop, before.scrollTop)).toBe(0)
      if (scrollTop > before.scrollTop && !first.scrollTop && !path.down) expect(shown).toBeGreaterThan(799)
    }
    const moved = (last.shown - first.shown + last.scrollTop - first.scrollTop) * (path.down ? -1 : 1)
    const [least, most] = travelOf(path)
    if (!path.down && point === 1 && !list.span) expect(last).toEqual(first)
    else expect([moved > least, moved < most], `${moved} px of ${least} to ${most}`).toEqual([true, true])
  })
  fc.assert(property, runs)
})

// iOS begins a pan whatever the page does after the first move, and the pan outlives the list's freeze by some moves.
for (const way of [1, -1])
  test.each([0, 1, 2, 3])(
    `a slanted pull ${way > 0 ? 'down' : 'up'} is applied once, though a pan lasts %i more moves`,
    (late) => {
      const { gesture, list, look } = press({ point: 1, span: 2000, scrollTop: 500 })
      gesture.move({ x: 12, y: 6 * way, time: 10 }, false)
      const pull = (step) => gesture.move({ x: 12, y: (6 + 12 * step) * way, time: 10 + 10 * step }, true)
      for (let step = 1; step <= 6; step++) {
        if (step <= 1 + late) list.scroll(-12 * way)
        pull(step)
        expect(look()).toEqual({ shown: 800, scrollTop: 500 - 12 * step * way })
      }

      // What the app itself then scrolls, as for rows that it adds above, stays.
      list.scroll(300)
      pull(7)
      expect(look().scrollTop).toBe(800 - 12 * 7 * way)
    },
  )

test('a tap moves nothing, and is no drag', () => {
  const property = fc.property(taps, rates, points, (path, hz, point) => {
    const { looks, dragged, stop } = play(path, hz, { point })
    expect([new Set(looks.map(({ shown }) => shown)), dragged, stop]).toEqual([
      new Set([point * 800]),
      false,
      point * 800,
    ])
  })
  fc.assert(property, runs)
})

test('the same path ends at the same stop at 60 and at 120 Hz', () => {
  const seen = new Set()
  const property = fc.property(pulls, points, (path, point) => {
    const stop = clearStopOf(path, point * 800, stops)
    fc.pre(stop !== undefined)
    expect([60, 120].map((hz) => play(path, hz, { point }).stop)).toEqual([stop, stop])
    seen.add(stop)
  })
  // Most paths are clear of a border.
  fc.assert(property, { ...runs, maxSkipsPerRun: 0.5 })
  expect(seen).toEqual(new Set(stops))
})
