import { expect as base } from '@playwright/test'

export const expect = base.extend({
  toBeNear(received, expected, tolerance = 1) {
    const pass = Math.abs(received - expected) <= tolerance
    return {
      pass,
      message: () => `Expected ${expected} ± ${tolerance}${pass ? ' not' : ''}, received ${received}`,
    }
  },
})

/** `expect.poll`, asking again at once and not after Playwright's 100 ms. */
export const eventually = (read, message?) => expect.poll(read, { message, intervals: [10, 10, 20, 20, 40] })
