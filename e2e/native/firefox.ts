// Firefox through Marionette, whose chrome context can hand touches to the compositor as a screen does.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ensureBrowser } from '../../tooling/browsers.js'
import { browserWith, RemotePage } from '../engines/remote-page.ts'
import { eventually, expect } from '../harness/expect.ts'
import { startDesktop } from './desktop.ts'
import { connectMarionette } from './marionette.ts'
import { Programs } from './programs.ts'

const PATIENCE_MS = 60_000

const touchPreferences = {
  'dom.w3c_touch_events.enabled': 1,
  // Android's.
  'apz.touch_start_tolerance': '0.1',
  // On a stalled machine, neither scroll without asking the page nor take a tap for a long press.
  'apz.content_response_timeout': PATIENCE_MS,
  'apz.max_tap_time': PATIENCE_MS,
  'ui.click_hold_context_menus.delay': PATIENCE_MS,
}

/** Under automation Firefox otherwise pretends that its page has the focus. */
const keyPreferences = { 'focusmanager.testmode': false }

class FirefoxPage extends RemotePage {
  turn = Promise.resolve()

  constructor(send) {
    super()
    this.send = send
  }

  /** The context is the session's, so commands take turns. */
  inContext(context, command, parameters) {
    const answer = this.turn.then(async () => {
      if (this.current !== context) await this.send('Marionette:SetContext', { value: context })
      this.current = context
      return this.send(command, parameters)
    })
    this.turn = answer.catch(() => {})
    return answer
  }

  /** Calls a function in the browser's own window. */
  inChrome = (code, ...args) =>
    this.inContext('chrome', 'WebDriver:ExecuteScript', { script: `return (${code})(...arguments)`, args })

  navigate = (url) => this.inContext('content', 'WebDriver:Navigate', { url })
  run = (expression) =>
    this.inContext('content', 'WebDriver:ExecuteScript', { script: `return ${expression}`, args: [] })

  /** The window cannot be as narrow as a phone, so the page's own box is sized. */
  async setViewportSize(viewport) {
    await this.inContext('chrome', 'WebDriver:SetWindowRect', { x: 0, y: 0, width: 1200, height: 1000 })
    await this.inChrome(({ width, height }) => {
      const [x, y] = [`${width}px`, `${height}px`]
      Object.assign(window.gBrowser.selectedBrowser.style, {
        minWidth: x,
        maxWidth: x,
        minHeight: y,
        maxHeight: y,
      })
    }, viewport)
    await eventually(() => this.evaluate(() => ({ width: innerWidth, height: innerHeight }))).toEqual(
      viewport,
    )
    this.viewport = viewport
  }
}

async function launch(programs, preferences, ...flags) {
  const { home } = programs
  const lines = Object.entries({ 'marionette.port': 0, ...preferences }).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  )
  writeFileSync(join(home, 'user.js'), lines.join(''))
  const { executablePath } = ensureBrowser('firefox')
  programs.start(executablePath, [
    '--marionette',
    '--remote-allow-system-access',
    '--profile',
    home,
    ...flags,
  ])

  const port = () => Number(readFileSync(join(home, 'MarionetteActivePort'), 'utf8'))
  await expect(() => expect(port()).toBeGreaterThan(0)).toPass({ timeout: PATIENCE_MS, intervals: [100] })
  const send = await connectMarionette(port())
  await send('WebDriver:NewSession')
  return new FirefoxPage(send)
}

export async function launchFirefoxWithTouch() {
  const programs = new Programs()
  const page = await launch(programs, touchPreferences, '--headless')

  page.touchScreen = {
    async touch(action, at) {
      await page.inChrome(
        (action, { x, y }) => {
          const { windowUtils, gBrowser, devicePixelRatio } = window
          const { screenX, screenY } = gBrowser.selectedBrowser
          const [left, top] = [screenX + x, screenY + y].map((px) => Math.round(px * devicePixelRatio))
          const state = action === 'up' ? windowUtils.TOUCH_REMOVE : windowUtils.TOUCH_CONTACT
          windowUtils.sendNativeTouchPoint(0, state, left, top, 1, 90, null)
        },
        action,
        at,
      )
    },
    slop: 12,
    withheld: 11,
    firstMoves: [],
  }
  return browserWith(page, programs.stop)
}

/** In a window, with keys from the X server. Only there are a keydown and its default action separate tasks. */
export async function launchFirefoxWithKeys() {
  const programs = new Programs()
  const keyboard = await startDesktop(programs)
  const page = Object.assign(await launch(programs, keyPreferences), { keyboard })
  page.bringToFront = () => page.inChrome(() => window.gBrowser.selectedBrowser.focus())
  return browserWith(page, programs.stop)
}
