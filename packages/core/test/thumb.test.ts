import { describe, expect, test } from 'vitest'
import { estimateVelocity } from '../src'
import { rig } from './support'

const fullHeight = { viewport: 800, size: 800 }

/** Samples `place(time)` every `period` ms, the last one at `duration`. */
const sampled = (place, duration, period) =>
  Array.from({ length: Math.floor(duration / period) + 1 }, (_, index) => duration - index * period)
    .reverse()
    .map((time) => ({ time, position: place(time) }))

describe('the speed of a flick', () => {
  test.each([4, 8, 8.33, 11.1, 16, 16.67])('that rises from 0 to 3 px/ms, sampled every %d ms', (period) => {
    const speed = estimateVelocity(
      sampled((time) => time ** 2 / 64, 96, period),
      96,
    )
    expect(speed).toBeGreaterThan(2.3)
    expect(speed).toBeLessThan(3)
  })

  test('that slows to a stop is little', () => {
    expect(
      estimateVelocity(
        sampled((time) => 3 * time - time ** 2 / 64, 96, 8),
        96,
      ),
    ).toBeLessThan(0.6)
  })

  test.each([8.33, 16.67])('that is steady is not overstated by noise, sampled every %d ms', (period) => {
    let seed = 1
    const noise = () => ((seed = (seed * 16807) % 2147483647) / 2147483647) * 2 - 1
    for (const speed of [0.4, 1, 3]) {
      for (let run = 0; run < 300; run++) {
        const samples = sampled((time) => speed * (time + 2 * noise()) + 1.5 * noise(), 200, period)
        expect(estimateVelocity(samples, 200)).toBeLessThan(speed * 1.1 + 0.08)
      }
    }
  })
})

describe('from the top of two points', () => {
  const atTop = () => rig({ snapPoints: [0.5, 1], defaultSnapPoint: 1, defaultOpen: true }, fullHeight)

  test.each([40, 50, 60])('a flick of 160 px in %d ms stops at half', (ms) => {
    const hand = atTop()
    hand.swipe(160, ms)
    expect(hand.settle().visible).toBe(400)
  })

  test('a throw of 400 px at 5 px/ms closes', () => {
    const hand = atTop()
    hand.swipe(400, 80)
    expect(hand.settle().visible).toBe(0)
  })
})

describe('onDismissAttempt', () => {
  function attemptsOf(swipe, options) {
    const attempts = []
    const onDismissAttempt = (details) => attempts.push(details)
    const hand = rig({ defaultOpen: true, onDismissAttempt, ...options })
    hand.swipe(...swipe)
    hand.settle()
    return { attempts, open: hand.drawer.state.open }
  }

  const pulls = [-200, 40, 125, 290, 310, 400, 700].flatMap((px) => [
    [px, 500, 200],
    [px, 100],
  ])

  test.each([
    ['no points', {}],
    ['a low point', { snapPoints: [0.5, 1] }],
    ['a top point', { snapPoints: [0.5, 1], defaultSnapPoint: 1 }],
    ['a sequence', { snapPoints: [0.5, 1], defaultSnapPoint: 1, sequential: true }],
    ['a threshold', { closeThreshold: 0.1 }],
  ])('from %s comes once for just the swipes that would have closed it', (_, options) => {
    for (const swipe of pulls) {
      const free = attemptsOf(swipe, options)
      expect(free.attempts).toEqual([])
      expect(attemptsOf(swipe, { ...options, closeOnSwipe: false }), `${swipe}`).toEqual({
        attempts: free.open ? [] : [{ reason: 'swipe' }],
        open: true,
      })
    }
  })
})

describe('the band', () => {
  function pulled(distance, options, measurement?) {
    const hand = rig({ defaultOpen: true, ...options }, measurement)
    hand.down()
    hand.move(distance, 100)
    return hand
  }

  test.each([
    [0.94, 752 + (165 * 48) / (165 + 48)],
    [1, 800],
    [0.6, 480 + (165 * 100) / (165 + 100)],
  ])('past a top point of %d is the gap above, and at most 100 px', (point, shown) => {
    const options = { snapPoints: [0.5, point], defaultSnapPoint: point }
    expect(pulled(-300, options, fullHeight).drawer.frame.visible).toBeCloseTo(shown)
  })

  test('never lets it leave the screen, nor does the flight after it', () => {
    const hand = pulled(-1500, { snapPoints: [0.94], rubberBand: 1 }, fullHeight)
    hand.up()
    for (let frame = 0; frame < 60; frame++) expect(hand.after(8).visible).toBeLessThanOrEqual(800)
  })

  test('of a drawer that may not close is a quarter of its size', () => {
    expect(pulled(400, { dismissible: false }).drawer.frame.visible).toBeCloseTo(600 - 89.19, 1)
  })

  test('leaves a low point in reach', () => {
    const { drawer } = pulled(5000, { dismissible: false, snapPoints: [80, 1] }, fullHeight)
    expect(drawer.frame.visible).toBeGreaterThan(40)
  })

  test.each([
    ['below its lowest point', 30],
    ['past its top', -30],
  ])('%s, a lift starts the flight at the speed that the drawer had', (_, step) => {
    const ends = []
    const hand = rig({ defaultOpen: true, dismissible: false, onDragEnd: (_, speed) => ends.push(speed) })
    hand.down()
    hand.move(step * 2, 20)
    const before = hand.drawer.frame.visible
    hand.move(step, 10)
    const { visible } = hand.drawer.frame
    hand.up()
    const speed = (hand.drawer.motion.at(0.01).visible - visible) / 0.01
    expect(speed / ((visible - before) / 10)).toBeGreaterThan(0.85)
    expect(speed / ((visible - before) / 10)).toBeLessThan(1)
    expect(ends).toEqual([expect.closeTo(-step / 10)])
  })
})
