import { sameItems } from '@drawer/core/internal'
import { expect, test } from 'vitest'
import { fingerprint } from '../src/engine/fingerprint'

const alike = (a, b) => sameItems(fingerprint(a), fingerprint(b))

test('the options of two renders are alike, though their lists and callbacks are new', () => {
  const render = () => ({ snapPoints: [0.5, 1], motion: { easing: [0, 0, 1, 1] }, onOpenChange() {} })
  expect(alike(render(), render())).toBe(true)
})

test.each([
  ['a value', { open: true }, { open: false }],
  ['an item', { snapPoints: [0.5, 1] }, { snapPoints: [0.5, '1'] }],
  ['a list for an object', { motion: {} }, { motion: [] }],
  ['a callback that comes', { onFrame: undefined }, { onFrame() {} }],
  ['an easing, which core keeps', { motion: { easing: () => 0 } }, { motion: { easing: () => 1 } }],
  ['the order of queries', { direction: { a: 'top', b: 'left' } }, { direction: { b: 'left', a: 'top' } }],
  ['where an object ends', { motion: { mass: 1 }, id: 'a' }, { motion: { mass: 1, id: 'a' } }],
])('%s tells them apart', (_, a, b) => expect(alike(a, b)).toBe(false))

test('a list that is changed in place has changed', () => {
  const options = { snapPoints: [0.5] }
  const before = fingerprint(options)
  options.snapPoints.push(1)
  expect(sameItems(before, fingerprint(options))).toBe(false)
})
