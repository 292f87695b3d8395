import { test as base } from '@playwright/test'
import { MouseApp } from '../engines/mouse-app.ts'
import { launchWebKit } from '../engines/webkit.ts'
import { nativeBrowsers, TouchApp } from '../native/index.ts'
import { Phone, phones } from '../phones/index.ts'
import { App } from './app.ts'
import { eventually, expect } from './expect.ts'
import { installProbe } from './probe.ts'

export { eventually, expect }
export { FAST, SLOW } from './pointers.ts'

export const edges = ['bottom', 'top', 'left', 'right']

/** Marks a variation of logic that lives in `@drawer/dom`, which therefore runs on one fixture only. */
export const exhaustive = { tag: '@exhaustive' }

const phone = { viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true }
const devices = {
  phone,
  iphone: { ...phone, userAgent: phones.iphone.userAgent },
  android: { ...phone, userAgent: phones.android.userAgent },
  desktop: { viewport: { width: 1024, height: 800 } },
}

async function openPage(browser, device, browserName) {
  const { viewport } = devices[device]
  const context = await browser.newContext(browserName === 'chromium' ? devices[device] : { viewport })
  for (const script of [installProbe, ...(phones[device]?.scripts ?? [])]) await context.addInitScript(script)
  return context.newPage()
}

export const test = base.extend({
  kind: ['react', { option: true }],
  /** Which of Drawer's builds the page gets: `development` or `default`. */
  build: ['development', { option: true }],
  device: ['phone', { option: true }],
  /** A browser context of its own, for a test that leaves init scripts, routes or emulation behind. */
  isolated: [false, { option: true }],
  /** The name of one of `nativeBrowsers`, to stand in for Playwright's. */
  native: [undefined, { option: true, scope: 'worker' }],

  browser: [
    async ({ playwright, browserName, native }, use) => {
      const launch = nativeBrowsers[native] ?? (browserName === 'webkit' ? launchWebKit : undefined)
      const browser = await (launch?.() ?? playwright[browserName].launch())
      await use(browser)
      await browser.close()
    },
    { scope: 'worker', timeout: 0 },
  ],

  // A new context costs more than most tests do, so each worker keeps one page for each device.
  sharedPages: [
    async ({ browser, browserName }, use) => {
      const pages = {}
      await use(async (device) => {
        if (!pages[device] || pages[device].isClosed?.())
          pages[device] = await openPage(browser, device, browserName)
        return pages[device]
      })
    },
    { scope: 'worker' },
  ],

  async page({ browser, browserName, native, sharedPages, device, isolated }, use) {
    const page = await (isolated ? openPage(browser, device, browserName) : sharedPages(device))
    const { viewport } = devices[device]
    if (JSON.stringify(page.viewportSize()) !== JSON.stringify(viewport)) await page.setViewportSize(viewport)
    // Firefox gives focus to the window that opened last, and keys activate nothing in the others.
    if (browserName === 'firefox') await page.bringToFront?.()
    await use(page)
    // Once Tab has led into Firefox's own toolbar, nothing gives that page focus again, nor focus events.
    const lostFocus =
      browserName === 'firefox' && !native && !(await page.evaluate(() => document.hasFocus()))
    if (isolated || lostFocus) return page.context().close()
    if (browserName === 'chromium')
      await page.emulateMedia({ reducedMotion: null, colorScheme: null, forcedColors: null })
  },

  app: [
    async ({ page, browserName, kind, build, device }, use) => {
      const cdp = browserName === 'chromium' ? await page.context().newCDPSession(page) : undefined
      const app = cdp
        ? new App(page, cdp, { kind, build, ...devices[device] })
        : new (page.touchScreen ? TouchApp : MouseApp)(page, { kind, build })
      if (cdp) app.phone = new (phones[device]?.System ?? Phone)(app)
      const onError = (error) => app.problems.push(error.stack || error.message)
      const onConsole = (message) => {
        if (['error', 'warning'].includes(message.type())) app.problems.push(message.text())
      }
      page.on('pageerror', onError).on('console', onConsole)

      await use(app)

      for (const pointer of [app.finger, app.mouse, app.pen]) if (pointer.isDown) await pointer.release()
      for (const pattern of app.expected) await eventually(() => app.problems.join('\n')).toMatch(pattern)
      await app.phone?.reset()
      await cdp?.detach()
      page.off('pageerror', onError).off('console', onConsole)
      const unexpected = app.problems.filter((text) => !app.expected.some((pattern) => pattern.test(text)))
      expect([...new Set(unexpected)], 'errors and warnings in the page').toEqual([])
    },
    { auto: true },
  ],
})
