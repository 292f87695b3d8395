import { describe, expect, test } from 'vitest'
import { interpolate } from '../src'
import { lagIn, lagOf } from '../src/internal'
import { rig } from './support'

const sized = (size, rest = {}) => ({ viewport: 800, size, ...rest })

/** Every frame until it rests. */
function framesOf({ drawer, after }) {
  const frames = [after(0)]
  while (drawer.motion) frames.push(after(16))
  return frames
}

const motions = { spring: {}, 'bouncy spring': { damping: 20 }, tween: { duration: 300 } }

describe.each(Object.entries(motions))('with a %s', (_, motion) => {
  describe.each(['bottom', 'left', 'center'])('a %s drawer', (direction) => {
    test.each([
      [600, 300],
      [150, 600],
      [600, 150],
      [600, 400],
    ])('that goes from 200 px to %i, and on the way to %i, stays fully open', (first, second) => {
      const hand = rig({ defaultOpen: true, direction, motion }, sized(200))
      hand.drawer.measure(sized(first))
      const early = [hand.after(0), hand.after(32)]
      hand.drawer.measure(sized(second))
      const frames = [...early, ...framesOf(hand)]
      expect(frames[0].visible).toBe(200)
      expect(frames[2].visible).toBe(frames[1].visible)
      expect(frames.at(-1).visible).toBe(second)
      for (const frame of frames) {
        expect(frame.progress).toBeCloseTo(1)
        expect(frame.dim).toBeCloseTo(1)
      }
      for (const frame of frames.slice(2)) expect(second + lagOf(frame, 'size')).toBeCloseTo(frame.visible)
    })
  })
})

test('what is keyed to a point holds its value while that point moves', () => {
  const at = (content) => sized(800, { lengths: { content } })
  const hand = rig({ defaultOpen: true, snapPoints: ['content', 1], modalFrom: 1 }, at(500))
  for (const content of [200, 600]) {
    hand.drawer.measure(at(content))
    for (const frame of framesOf(hand)) {
      expect(frame.dim).toBeCloseTo(0)
      expect(interpolate(frame, { 0: 0, content: 1, 1: 5 })).toBeCloseTo(1)
    }
  }
})

test('progress goes gradually to its new value where only the top point moves', () => {
  const hand = rig({ defaultOpen: true, snapPoints: [200, 'content'] }, sized(400))
  hand.drawer.measure(sized(800))
  const progress = framesOf(hand).map((frame) => frame.progress)
  expect([progress[0], progress.at(-1)]).toEqual([0.5, 0.25])
  expect(progress).toEqual(progress.toSorted().reverse())
  expect(progress.length).toBeGreaterThan(10)
})

test.each(['open', 'close'])('a change of size during the move of %s() does not make dim jump', (call) => {
  const { drawer, after, settle } = rig({ defaultOpen: call === 'close' }, sized(200))
  drawer[call]()
  after(0)
  const { dim } = after(64)
  drawer.measure(sized(600))
  expect(drawer.frame.dim).toBeCloseTo(dim)
  expect(settle().dim).toBe(call === 'open' ? 1 : 0)
})

test('under a finger all stays as it was drawn, and follows once let go', () => {
  const { drawer, settle } = rig({ defaultOpen: true }, sized(200))
  drawer.pointerDown({ x: 0, y: 0, time: 0 })
  drawer.pointerMove({ x: 0, y: 50, time: 100 })
  drawer.measure(sized(600))
  expect(drawer.frame).toMatchObject({ visible: 150, dim: 0.75 })
  drawer.pointerCancel()
  expect(settle()).toMatchObject({ visible: 600, dim: 1 })
  expect(lagIn(drawer.frame)).toBeUndefined()
})

test('an origin that moves is followed over time, and an exit waits for it', () => {
  const hand = rig({ defaultOpen: true }, sized(300, { origin: 500 }))
  hand.drawer.close()
  hand.after(0)
  hand.after(250)
  hand.drawer.measure({ viewport: 900, size: 300, origin: 800, sudden: false })
  const lags = framesOf(hand).map((frame) => lagOf(frame, 'origin'))
  expect(lags[0]).toBe(-300)
  expect(lags.at(-2)).toBeGreaterThan(-2)
  expect(hand.drawer.state.phase).toBe('closed')
})

test('a new screen, or no motion, leaves nothing to follow', () => {
  for (const [options, measurement] of [
    [{}, sized(300, { sudden: true })],
    [{}, sized(300, { viewport: 400 })],
    [{ motion: false }, sized(300)],
  ]) {
    const { drawer, after } = rig({ defaultOpen: true, ...options })
    drawer.measure(measurement)
    expect(after(0)).toMatchObject({ visible: 300, settled: true })
    expect(lagIn(drawer.frame)).toBeUndefined()
  }
})
