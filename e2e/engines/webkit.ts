// Playwright cannot drive a stock WebKit. This is as much of its Browser and Page as the shared specs need there,
// over plain WebDriver.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { ensureBrowser } from '../../tooling/browsers.js'
import { expect } from '../harness/expect.ts'
import { browserWith, RemotePage } from './remote-page.ts'

const KEYS = {
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Escape: '\uE00C',
  PageDown: '\uE00F',
  End: '\uE010',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
}

/** The window cannot be narrower than its toolbar, which is wider than a phone. */
const TOOLBAR_SURPLUS_PX = 200

const client =
  (base) =>
  async (path, body?, method = 'POST') => {
    const response = await fetch(base + path, { method, body: body && JSON.stringify(body) })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`WebDriver ${path}: ${value.error}: ${value.message}`)
    return value
  }

class WebKitPage extends RemotePage {
  turned = { deltaX: 0, deltaY: 0 }

  constructor(send) {
    super()
    this.send = send
  }

  perform = (type, ...actions) => this.send('/actions', { actions: [{ type, id: type, actions }] })

  mouse = {
    move: async (x, y) => {
      this.at = { x, y }
      await this.perform('pointer', { type: 'pointerMove', x, y, duration: 0 })
    },
    down: () => this.perform('pointer', { type: 'pointerDown', button: 0 }),
    up: () => this.perform('pointer', { type: 'pointerUp', button: 0 }),
    // The driver takes a wheel's deltas as running totals.
    wheel: (x, y) => {
      this.turned = { deltaX: this.turned.deltaX + x, deltaY: this.turned.deltaY + y }
      return this.perform('wheel', { type: 'scroll', ...this.at, ...this.turned })
    },
  }

  keyboard = {
    press: (chord) => {
      const keys = chord.split('+').map((name) => KEYS[name] ?? name)
      const downs = keys.map((value) => ({ type: 'keyDown', value }))
      return this.perform('key', ...downs, ...keys.reverse().map((value) => ({ type: 'keyUp', value })))
    },
  }

  navigate = (url) => this.send('/url', { url })
  run = (expression) => this.send('/execute/sync', { script: `return ${expression}`, args: [] })

  /** WebDriver sizes the window, with its toolbar. */
  async setViewportSize(viewport) {
    const inner = () => this.evaluate(() => ({ width: innerWidth, height: innerHeight }))
    await expect(async () => {
      const [outer, { width, height }] = [await this.send('/window/rect', undefined, 'GET'), await inner()]
      await this.send('/window/rect', {
        width: outer.width + viewport.width - width,
        height: outer.height + viewport.height - height,
      })
      const now = await inner()
      expect(now.height).toBe(viewport.height)
      expect(now.width).toBeNear(viewport.width, TOOLBAR_SURPLUS_PX)
    }).toPass({ timeout: 10_000 })
    this.viewport = viewport
  }

  screenshot = async () => Buffer.from(await this.send('/screenshot', undefined, 'GET'), 'base64')
}

async function freePort() {
  const server = createServer()
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

export async function launchWebKit() {
  const { driver, xvfb } = ensureBrowser('webkit')
  const port = await freePort()
  // A process group of its own, so that the X server and the browser end with it.
  const group = spawn(xvfb, ['-a', '-s', '-screen 0 1280x1024x24', driver, `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
    // With no graphics card, compositing takes most of the time.
    env: { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1', NO_AT_BRIDGE: '1' },
  })
  const stop = () => group.exitCode === null && process.kill(-group.pid)
  process.once('exit', stop)

  const root = client(`http://127.0.0.1:${port}`)
  await expect(() => root('/status', undefined, 'GET')).toPass({ timeout: 30_000 })
  const { sessionId } = await root('/session', { capabilities: {} })
  const send = client(`http://127.0.0.1:${port}/session/${sessionId}`)
  const page = new WebKitPage(send)

  return browserWith(page, async () => {
    process.off('exit', stop)
    await send('', undefined, 'DELETE').finally(stop)
  })
}
