const SCREEN = { width: 390, height: 800 }

/** Makes `visualViewport` report other values. No desktop browser has an on-screen keyboard to do it. */
export function setVisualViewport(app, values, event = 'resize') {
  return app.page.evaluate(
    async ([values, event]) => {
      for (const [name, value] of Object.entries(values))
        Object.defineProperty(visualViewport, name, { value, configurable: true })
      visualViewport.dispatchEvent(new Event(event))
      await probe.frame()
    },
    [values, event],
  )
}

/** The two ways in which browsers make room for a keyboard of `height` px. A height of 0 puts it away. */
export const keyboards = {
  'shrinks the visual viewport': (app, height) => setVisualViewport(app, { height: SCREEN.height - height }),
  async 'resizes the page'(app, height) {
    await app.page.setViewportSize({ ...SCREEN, height: SCREEN.height - height })
    await app.frames()
  },
}

/**
 * Returns a function that presses Android's Back. That is a close request with no key event, so this hides
 * Escape's key event from the page and lets Chromium go on to its close watchers. Call it before opening.
 */
export async function backButton(app) {
  const { page } = app
  await page.evaluate(() => {
    const hide = (event) => window.isBack && event.isTrusted && event.stopImmediatePropagation()
    addEventListener('keydown', hide, true)
  })
  return async () => {
    await page.evaluate(() => (window.isBack = true))
    await page.keyboard.press('Escape')
    await page.evaluate(() => (window.isBack = false))
  }
}
