import { describe, expect, test } from 'vitest'
import {
  estimateVelocity,
  interpolate,
  pickReleaseTarget,
  resolveAxis,
  resolveSnapPoint,
  rubberBand,
  spring,
  tween,
} from '../src'
import { rig } from './support'

test.each([
  ['bottom', false, 'bottom', 'y', 1],
  ['top', false, 'top', 'y', -1],
  ['left', true, 'left', 'x', -1],
  ['right', true, 'right', 'x', 1],
  ['start', false, 'left', 'x', -1],
  ['start', true, 'right', 'x', 1],
  ['end', false, 'right', 'x', 1],
  ['end', true, 'left', 'x', -1],
])('%s (rtl: %s) is the %s edge', (given, rtl, direction, key, sign) => {
  expect(resolveAxis(given, rtl)).toEqual({ direction, key, sign })
})

test.each([
  [100, 600, 0.55, 50.3817], // 33,000 / 655
  [-100, 600, 0.55, -50.3817],
  [600, 600, 1, 300],
  [100, 600, 0, 0],
  [100, 0, 0.55, 0],
  [0, 0, 0.55, 0],
])('a pull of %d on %d px at %d gives %d', (pull, size, coefficient, give) => {
  expect(rubberBand(pull, size, coefficient)).toBeCloseTo(give, 3)
})

describe('velocity', () => {
  const at = (...pairs) => pairs.map(([time, position]) => ({ time, position }))

  test.each([
    ['a steady move', at([0, 0], [10, 20], [20, 40]), 20, 2],
    // The times lead their mean by -15, -5, 5 and 15, so the slope is (-50 + 150 + 450) / 500.
    ['an uneven one is fitted', at([0, 0], [10, 10], [20, 30], [30, 30.0001]), 30, 1.1],
    ['a rest before a flick', at([0, 0], [1000, 10], [1010, 40], [1020, 70]), 1020, 3],
    ['a rest after it', at([0, 0], [10, 30]), 71, 0],
    ['a short pause after it', at([0, 0], [10, 30]), 69, 3],
    ['a turn', at([0, 0], [20, 100], [40, 200], [60, 180], [80, 160]), 80, -1],
    ['samples further apart than the window', at([0, 0], [200, 100]), 200, 0.5],
    ['no time between samples', at([5, 0], [5, 50]), 5, 0],
    ['one sample', at([0, 0]), 0, 0],
    ['none', [], 0, 0],
  ])('%s', (_, samples, now, expected) => expect(estimateVelocity(samples, now)).toBeCloseTo(expected, 3))

  test('a finger that rolls back as it lifts keeps its flick', () => {
    expect(estimateVelocity(at([0, 0], [20, 50], [40, 100], [48, 98]), 48)).toBeGreaterThan(2)
  })
})

test.each([
  [0.5, 400],
  [1, 700],
  [1.5, 1.5],
  [320, 320],
  [-200, 600],
  ['40%', 320],
  [' 320PX ', 320],
  ['1px', 1],
  ['-150px', 650],
  ['20rem', 333],
  ['content', 700],
])('the point %j shows %d px of a 700 px drawer on an 800 px screen', (point, shown) => {
  expect(resolveSnapPoint(point, { viewport: 800, size: 700, lengths: { '20rem': 333 } })).toBe(shown)
})

describe('release target', () => {
  const rules = { closeThreshold: 0.5, flickVelocity: 0.5, momentum: true, sequential: false }
  const stops = [0, 200, 400, 800]

  test.each([
    ['still, just above halfway', 601, 0, {}, 800],
    ['still, just below it', 599, 0, {}, 400],
    ['still, above the close threshold', 101, 0, {}, 200],
    ['still, past it', 99, 0, {}, 0],
    ['a lower threshold', 149, 0, { closeThreshold: 0.25 }, 0],
    ['short of a lower threshold', 151, 0, { closeThreshold: 0.25 }, 200],
    ['drifting across halfway', 630, -0.4, {}, 400],
    ['the same with no momentum', 630, -0.4, { momentum: false }, 800],
    ['a flick down', 780, -0.5, {}, 400],
    ['not quite a flick', 780, -0.49, {}, 800],
    ['a higher flick speed', 780, -0.5, { flickVelocity: 1 }, 800],
    ['a flick from exactly a stop', 400, 0.5, {}, 800],
    ['a flick back up', 410, 0.6, {}, 800],
    ['a throw', 700, -5, {}, 200],
    ['a harder one', 700, -8, {}, 0],
    ['one with no momentum', 700, -8, { momentum: false }, 400],
    ['a sequential one', 700, -8, { sequential: true }, 400],
    ['a flick down from past the top', 830, -0.6, {}, 800],
    ['a flick past the top', 830, 3, {}, 800],
  ])('%s', (_, position, velocity, changes, target) => {
    expect(pickReleaseTarget({ position, velocity, origin: 800, stops }, { ...rules, ...changes })).toBe(
      target,
    )
  })

  test('with closed not among the stops, the hardest throw ends at the lowest', () => {
    expect(pickReleaseTarget({ position: 50, velocity: -9, origin: 200, stops: [200, 400] }, rules)).toBe(200)
  })
})

describe('spring', () => {
  /** Runge-Kutta on m·x'' = -k·x - c·x', in seconds. */
  function integrate(x, v, { stiffness, damping, mass }, seconds) {
    const h = 1e-4
    const pull = (x, v) => (-stiffness * x - damping * v) / mass
    for (let step = 0; step < Math.round(seconds / h); step++) {
      const [x1, v1] = [v, pull(x, v)]
      const [x2, v2] = [v + (h / 2) * v1, pull(x + (h / 2) * x1, v + (h / 2) * v1)]
      const [x3, v3] = [v + (h / 2) * v2, pull(x + (h / 2) * x2, v + (h / 2) * v2)]
      const [x4, v4] = [v + h * v3, pull(x + h * x3, v + h * v3)]
      x += (h / 6) * (x1 + 2 * x2 + 2 * x3 + x4)
      v += (h / 6) * (v1 + 2 * v2 + 2 * v3 + v4)
    }
    return x
  }

  test.each([
    ['critical', { stiffness: 400, damping: 40, mass: 1 }],
    ['all but critical', { stiffness: 400, damping: 40.001, mass: 1 }],
    ['bouncy', { stiffness: 300, damping: 8, mass: 1 }],
    ['sluggish', { stiffness: 100, damping: 90, mass: 2 }],
  ])('a %s one agrees with numerical integration', (_, options) => {
    for (const velocity of [0, 2, -3]) {
      const curve = spring(500, velocity, options)
      for (const ms of [0, 16, 100, 350, 900]) {
        expect(curve.offsetAt(ms)).toBeCloseTo(integrate(500, velocity * 1000, options, ms / 1000), 2)
      }
      expect(Math.abs(integrate(500, velocity * 1000, options, curve.duration / 1000))).toBeLessThan(0.5)
    }
  })

  test('damping is critical unless given', () => {
    // 100 · (1 + 1) · e^-1, at ω = 10 rad/s.
    expect(spring(100, 0, { stiffness: 200, mass: 2 }).offsetAt(100)).toBeCloseTo(73.576, 2)
  })
})

describe('tween', () => {
  test.each([
    ['linear', 100],
    [' EASE ', 39.52], // CSS's `ease` is at 0.8024 halfway.
    ['cubic-bezier(0.42, 0, 1, 1)', 136.93], // And `ease-in` at 0.3154.
    [[0.42, 0, 0.58, 1], 100],
    [(t) => t * t, 150],
  ])('%s, halfway through 200 px', (easing, left) => {
    expect(tween(200, 0, { duration: 300, easing }).offsetAt(150)).toBeCloseTo(left, 1)
  })

  test('only a throw towards the target shortens it', () => {
    const durations = [0, 2, -2, -20].map((velocity) => tween(200, velocity, { duration: 300 }).duration)
    expect(durations).toEqual([300, 300, 200, 120])
  })
})

describe('interpolate', () => {
  function frameShowing(visible) {
    const hand = rig({ snapPoints: [1, '200px', 0.5], defaultOpen: true }, { viewport: 800, size: 800 })
    hand.down()
    hand.move(800 - visible, 10)
    return hand.drawer.frame
  }

  test.each([
    [800, [30, 10, 20], 30],
    [600, [30, 10, 20], 25],
    [250, [30, 10, 20], 12.5],
    [100, [30, 10, 20], 10],
    [900, [30, 10, 20], 30],
    [500, { 0.5: 1, 1: 0 }, 0.75],
    [50, { 0: 0, '200px': 8 }, 2],
  ])('at %d px, %j is %d', (visible, values, expected) => {
    expect(interpolate(frameShowing(visible), values)).toBeCloseTo(expected)
  })

  test('refuses what is not a number', () => {
    expect(() => interpolate(frameShowing(400), [1, NaN])).toThrow(/must be numbers.*\[1,NaN\]/)
  })
})
