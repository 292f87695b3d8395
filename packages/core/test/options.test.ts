import { expect, test } from 'vitest'
import { createDrawer, interpolate } from '../src'
import { rig } from './support'

test.each([
  [
    { direction: 'up' },
    /direction must be one of bottom, top, left, right, start, end, center, but it is "up"/,
  ],
  [{ open: 'true' }, /open must be true or false, but it is "true"/],
  [{ closeThreshold: 2 }, /closeThreshold must be a number from 0 to 1, but it is 2/],
  [{ flickVelocity: NaN }, /flickVelocity must be .* NaN/],
  [{ rubberBand: -1 }, /rubberBand must be .* -1/],
  [{ onDrag: {} }, /onDrag must be a function/],
  [{ snapPoints: 0.5 }, /snapPoints must be a list/],
  [
    { snapPoints: [0.5, 'half'] },
    /snapPoints\[1\] must be a number, a CSS length, "content" or "#id", but it is "half"/,
  ],
  [{ snapPoints: [Infinity] }, /snapPoints\[0\] .* Infinity/],
  [{ snapPoints: ['12 px'] }, /snapPoints\[0\]/],
  [{ snapPoints: ['calc(1px); color: red()'] }, /snapPoints\[0\]/],
  [{ snapPoints: Array(101).fill(0.5) }, /at most 100 points, but it is a list of 101/],
  [{ modalFrom: null }, /modalFrom must be/],
  [{ motion: true }, /motion must be/],
  [{ motion: { stiffness: 100, duration: 200 } }, /motion must be .* \{ stiffness: 100, duration: 200 \}/],
  [{ motion: { damping: 0 } }, /motion.damping must be/],
  [{ motion: { easing: 'bouncy' } }, /motion.easing must be .* "bouncy"/],
  [{ motion: { easing: 'constructor' } }, /motion.easing/],
  [{ motion: { easing: [2, 0, 0, 1] } }, /motion.easing/],
])('%j is refused, and leaves the drawer as it was', (bad, message) => {
  expect(() => createDrawer(bad)).toThrow(message)
  const { drawer, settle } = rig({ defaultOpen: true })
  const before = drawer.state
  expect(() => drawer.setOptions({ open: false, ...bad })).toThrow(message)
  drawer.setOptions({})
  expect(settle().visible).toBe(600)
  expect(drawer.state).toBe(before)
})

test('a bad measurement or point is refused by name', () => {
  const { drawer } = rig({ snapPoints: [0, 0.5] })
  expect(() => drawer.measure({ viewport: 800, size: NaN })).toThrow(/measured size must be .* NaN/)
  expect(() => drawer.measure({ size: 1 })).toThrow(/measured viewport/)
  expect(() => drawer.snapTo(0.7)).toThrow(/one of snapPoints \[0, 0.5\].* 0.7/)
  expect(() => drawer.snapTo(0)).toThrow(/other than 0/)
})

test('strings are trimmed, and units read in any case', () => {
  const { drawer, settle } = rig({ direction: ' top ', snapPoints: ['100px', ' 300PX'], defaultOpen: true })
  drawer.snapTo('300px')
  expect(settle().y).toBe(-300)
  expect(drawer.state.snapPoint).toBe(' 300PX')
})

test('undefined restores a default', () => {
  const { drawer, swipe } = rig({ defaultOpen: true, dismissible: false })
  drawer.setOptions({ dismissible: undefined })
  swipe(125, 50)
  expect(drawer.state.open).toBe(false)
})

test('changing a list afterwards changes nothing until it is set again', () => {
  const snapPoints = [0.5]
  const { drawer, settle } = rig({ snapPoints, defaultOpen: true })
  snapPoints[0] = 'nonsense'
  drawer.measure({ viewport: 600, size: 600 })
  expect(settle().visible).toBe(300)
})

test('a method can be used as an event handler', () => {
  const { drawer, log } = rig()
  const { open } = drawer
  open({ type: 'click' })
  expect(log).toEqual([['open', true, 'api']])
})

test.each([2, -3, 0.5, NaN, '1', undefined])('snapToIndex(%s) is refused by name', (index) => {
  const { drawer } = rig({ snapPoints: [0.25, 0.5] })
  expect(() => drawer.snapToIndex(index)).toThrow(/the index to snap to must be .* \[0.25, 0.5\]/)
})

test('exitMotion is checked as motion is', () => {
  expect(() => createDrawer({ exitMotion: true })).toThrow(/exitMotion must be/)
  expect(() => createDrawer({ exitMotion: { duration: -1 } })).toThrow(/exitMotion.duration must be/)
})

test('inspect takes an observer, may arrive late, and stops nothing by throwing', () => {
  const { drawer, settle } = rig()
  drawer.open()
  const phases = new Set()
  drawer.setOptions({
    inspect: { next: ({ type, snapshot }) => type === '@xstate.snapshot' && phases.add(snapshot.value) },
  })
  settle()
  expect([...phases]).toEqual(['open'])

  drawer.setOptions({ inspect: () => expect.fail('bad inspector') })
  expect(drawer.close).toThrow('bad inspector')
  drawer.setOptions({ inspect: undefined })
  expect(settle().visible).toBe(0)
})

test.each([
  [['50%', '100%'], { 0.5: 1, 1: 0 }],
  [[0.5, 1], { '50%': 1, '100%': 0 }],
  [['33.3%', '500px'], { 0.333: 1, 500: 0 }],
  [[200, -100], { '200PX': 1, '-100px': 0 }],
  [['10rem', '50.0%'], { '10REM': 1, '.5': 0 }],
])('interpolate knows the points %j by the keys %j', (snapPoints, values) => {
  const { drawer } = rig({ snapPoints }, { viewport: 800, size: 800, lengths: { '10rem': 160 } })
  const [low, high] = drawer.frame.stops.map(({ visible }) => visible)
  const at = (visible) => interpolate(drawer.frameAt(visible), values)
  expect([low, (low + high) / 2, high].map(at)).toEqual([1, expect.closeTo(0.5), 0])
})
