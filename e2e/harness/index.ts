import { test as base } from '@playwright/test'
import { App } from './app.ts'
import { eventually, expect } from './expect.ts'
import { installProbe } from './probe.ts'

export { eventually, expect }
export { FAST, SLOW } from './pointers.ts'

export const edges = ['bottom', 'top', 'left', 'right']

/** Marks a variation of logic that lives in `@drawer/dom`, which therefore runs on one fixture only. */
export const exhaustive = { tag: '@exhaustive' }

const devices = {
  phone: { viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true },
  desktop: { viewport: { width: 1024, height: 800 } },
}

async function openPage(browser, device) {
  const context = await browser.newContext(devices[device])
  await context.addInitScript(installProbe)
  return context.newPage()
}

export const test = base.extend({
  kind: ['react', { option: true }],
  device: ['phone', { option: true }],
  /** A browser context of its own, for a test that leaves init scripts, routes or emulation behind. */
  isolated: [false, { option: true }],

  // A new context costs more than most tests do, so each worker keeps one page for each device.
  sharedPages: [
    async ({ browser }, use) => {
      const pages = {}
      await use(async (device) => (pages[device] ??= await openPage(browser, device)))
    },
    { scope: 'worker' },
  ],

  async page({ browser, sharedPages, device, isolated }, use) {
    const page = await (isolated ? openPage(browser, device) : sharedPages(device))
    await use(page)
    if (isolated) return page.context().close()
    await page.emulateMedia({ reducedMotion: null, colorScheme: null, forcedColors: null })
    const { viewport } = devices[device]
    if (JSON.stringify(page.viewportSize()) !== JSON.stringify(viewport)) await page.setViewportSize(viewport)
  },

  app: [
    async ({ page, kind, device }, use) => {
      const cdp = await page.context().newCDPSession(page)
      const app = new App(page, cdp, { kind, ...devices[device] })
      const onError = (error) => app.problems.push(error.stack || error.message)
      const onConsole = (message) => {
        if (['error', 'warning'].includes(message.type())) app.problems.push(message.text())
      }
      page.on('pageerror', onError).on('console', onConsole)

      await use(app)

      for (const pointer of [app.finger, app.mouse, app.pen]) if (pointer.isDown) await pointer.release()
      for (const pattern of app.expected) await eventually(() => app.problems.join('\n')).toMatch(pattern)
      await cdp.detach()
      page.off('pageerror', onError).off('console', onConsole)
      const unexpected = app.problems.filter((text) => !app.expected.some((pattern) => pattern.test(text)))
      expect([...new Set(unexpected)], 'errors and warnings in the page').toEqual([])
    },
    { auto: true },
  ],
})
