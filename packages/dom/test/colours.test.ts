import { expect, test } from 'vitest'
import { contrast, readColour } from '../src/features/scheme/colours'

test.each([
  ['rgb(255, 255, 255)', 1, 1],
  ['rgb(119, 119, 119)', 0.184, 1],
  ['rgba(0, 0, 255, 0.25)', 0.072, 0.25],
  ['color(srgb 0.4667 0.4667 0.4667 / 0.5)', 0.184, 0.5],
  ['color(display-p3 1 1 1)', 1, 1],
  ['oklch(0.569 0 none / 0.8)', 0.184, 0.8],
  ['oklab(0.569 -1.2e-8 0)', 0.184, 1],
  ['lab(50 0 0)', 0.184, 1],
  ['lch(100 0 0)', 1, 1],
])('%s has a luminance of %d and an opacity of %d', (colour, luminance, alpha) => {
  expect(readColour(colour)).toEqual([expect.closeTo(luminance, 2), alpha])
})

test("contrast is WCAG's, in either order", () => {
  expect([contrast(0, 1), contrast(1, 0), contrast(0.184, 1)]).toEqual([21, 21, expect.closeTo(4.49, 2)])
})
