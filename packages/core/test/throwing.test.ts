import { expect, test } from 'vitest'
import { rig } from './support'

/** An easing that throws on the calls that `fails` picks. */
function easingThat(fails) {
  let calls = 0
  return (progress) => {
    if (fails(calls++)) throw new Error('bad easing')
    return progress
  }
}

/** Runs the steps to the end, and gives the messages of what they threw. */
function errorsOf(...steps) {
  return steps.flatMap((step) => {
    try {
      step()
      return []
    } catch (error) {
      return error.message
    }
  })
}

test.each([
  ['on its first call', (call) => call === 0],
  ['half way', (call) => call === 10],
  ['always', () => true],
])('an easing that throws %s is reported, and the drawer closes and opens again', (_, fails) => {
  const { drawer, after, log } = rig({
    defaultOpen: true,
    motion: { duration: 200, easing: easingThat(fails) },
  })
  const ticks = [0, 100, 200].map((ms) => () => after(ms))
  expect(errorsOf(drawer.close, ...ticks)).toEqual(['bad easing'])
  expect(drawer.state.phase).toBe('closed')

  errorsOf(drawer.open, ...ticks)
  expect(drawer.state.phase).toBe('open')
  expect(drawer.frame.visible).toBe(600)
  expect(log.filter(([name]) => name === 'end')).toEqual([
    ['end', false],
    ['end', true],
  ])
})

test('a renderer that samples the motion ahead meets no error; the next tick reports it', () => {
  const { drawer, after } = rig({ motion: { duration: 200, easing: easingThat(() => true) } })
  drawer.open()
  expect(drawer.motion.at(100).visible).toBe(600)
  expect(() => after(0)).toThrow('bad easing')
})

test('an onDragEnd that throws does not keep it from settling', () => {
  const onDragEnd = () => expect.fail('bad listener')
  const { drawer, swipe, settle } = rig({ defaultOpen: true, onDragEnd })
  expect(() => swipe(50, 500, 200)).toThrow('bad listener')
  expect(settle().visible).toBe(600)
  expect(drawer.state.phase).toBe('open')
})
