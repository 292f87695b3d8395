import { createDrawer } from '@drawer/core'
import { expect, test } from 'vitest'
import { keyframeTimes } from '../src/engine/keyframes'

test.each([
  ['the default spring', undefined, 32],
  ['a bouncy one', { damping: 8 }, 120],
  ['a tween', { duration: 300, easing: 'ease-in-out' }, 32],
])('straight lines between the keyframes of %s stay within a pixel of it', (_, options, most) => {
  const drawer = createDrawer({ motion: options })
  drawer.measure({ viewport: 2000, size: 600 })
  drawer.open()
  const { motion } = drawer
  const times = keyframeTimes(motion)
  const shown = (time) => motion.at(time).visible
  expect([times[0], times.at(-1)]).toEqual([0, motion.duration])
  expect(times.length).toBeLessThanOrEqual(most)
  for (let time = 0; time < motion.duration; time++) {
    const next = times.findIndex((keyframe) => keyframe > time)
    const [from, to] = times.slice(next - 1)
    const played = shown(from) + ((shown(to) - shown(from)) * (time - from)) / (to - from)
    expect(Math.abs(played - shown(time))).toBeLessThan(1)
  }
})
