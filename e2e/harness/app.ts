import { encode } from '../stage/encoding.ts'
import { DrawerModel } from './drawer.ts'
import { Cursor, Finger } from './pointers.ts'

/** The page under test, and the hands that work it. */
export class App {
  problems = []
  expected = []

  constructor(page, cdp, { kind, build, hasTouch }) {
    Object.assign(this, { page, cdp, kind, build })
    this.finger = new Finger(cdp)
    this.mouse = new Cursor(cdp, 'mouse')
    this.pen = new Cursor(cdp, 'pen')
    this.pointer = hasTouch ? this.finger : this.mouse
  }

  drawer = (id?) => new DrawerModel(this, id, this.pointer)

  async goto(path, query) {
    const prefix = this.build === 'default' ? '/default' : ''
    const response = await this.page.goto(`${prefix}${path}?${new URLSearchParams(query)}`)
    if (!response.ok()) throw new Error(`${path} did not build: ${await response.text()}`)
  }

  /** Shows a scenario in this project's fixture, and returns its first drawer. */
  async load({ page = {}, drawers, ...only } = {}) {
    const scenario = { page, drawers: drawers ?? [only] }
    this.framed = JSON.stringify(scenario).includes('"portal":"iframe"')
    await this.goto(`/fixtures/${this.kind}/`, {
      scenario: JSON.stringify(encode(scenario)),
      ...(page.csp && { csp: page.csp }),
    })
    await this.page.evaluate(() => stage.ready)
    return this.drawer(scenario.drawers[0].id ?? 'a')
  }

  /** Loads a scenario, opens its first drawer by its Trigger, and forgets the events so far. */
  async open(scenario?) {
    const drawer = await this.load(scenario)
    await drawer.open()
    await this.clearEvents()
    return drawer
  }

  /** Goes to `e2e/pages/<name>`, and returns the first drawer on it. */
  async visit(name, query = {}) {
    await this.goto(`/pages/${name}/`, query)
    return this.drawer()
  }

  clearEvents = () => this.page.evaluate(() => void stage.log.splice(0))
  /** The ids of the scenario's own elements that were clicked. */
  clicks = () => this.page.evaluate(() => stage.clicks)
  /** How often the framework has updated a component. */
  updates = () => this.page.evaluate(() => stage.updates)
  /** Unmounts the whole tree, as a route change does. */
  unmount = () => this.page.evaluate(() => stage.unmount())

  frames(count = 2) {
    return this.page.evaluate(async (count) => {
      while (count--) await probe.frame()
    }, count)
  }

  /** Calls `read(argument)` in the page on every frame. Returns a function that stops and gives the values. */
  async record(read, argument?) {
    const index = await this.page.evaluate(`(() => {
      const recording = { values: [], on: true }
      const sample = () => {
        recording.values.push((${read})(${JSON.stringify(argument) ?? ''}))
        if (recording.on) requestAnimationFrame(sample)
      }
      sample()
      return (probe.recordings ??= []).push(recording) - 1
    })()`)
    return () =>
      this.page.evaluate(async (index) => {
        probe.recordings[index].on = false
        await probe.frame()
        return probe.recordings[index].values
      }, index)
  }

  /** All that a drawer may change about the page behind it, for comparing before and after. */
  pageState = () =>
    this.page.evaluate(() => {
      const describe = (element) => ({
        attributes: Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value])),
        overflow: getComputedStyle(element).overflow,
        rect: probe.rect(element),
      })
      const elements = [...document.querySelectorAll('html, body, #page, #app, #page-button')]
      return { scrollY, animations: probe.animations().length, elements: elements.map(describe) }
    })

  /** The listeners on the window, the document and the visual viewport, as `'window resize'`. */
  async listeners() {
    const lists = ['window', 'document', 'visualViewport'].map(async (expression) => {
      const { result } = await this.cdp.send('Runtime.evaluate', { expression })
      const { listeners } = await this.cdp.send('DOMDebugger.getEventListeners', {
        objectId: result.objectId,
      })
      return listeners.map(({ type }) => `${expression} ${type}`)
    })
    return (await Promise.all(lists)).flat()
  }

  /** The colour on screen at a point, as `[red, green, blue]`. */
  async colourAt({ x, y }) {
    // A clipped screenshot would resize the viewport.
    const { data } = await this.cdp.send('Page.captureScreenshot', { optimizeForSpeed: true })
    return this.page.evaluate(
      async ([data, x, y]) => {
        const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${data}`)).blob())
        const context = new OffscreenCanvas(1, 1).getContext('2d')
        context.drawImage(image, -x, -y)
        return [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)]
      },
      [data, x, y],
    )
  }

  /** Stops the clock of all animations, so that a test can look at a drawer in flight. */
  freeze = () => this.cdp.send('Animation.setPlaybackRate', { playbackRate: 0 })
  thaw = () => this.cdp.send('Animation.setPlaybackRate', { playbackRate: 1 })

  /** Chromium's own counters, such as `LayoutCount` and `RecalcStyleCount`. */
  async metrics() {
    await this.cdp.send('Performance.enable')
    const { metrics } = await this.cdp.send('Performance.getMetrics')
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]))
  }

  /** Declares a console error, warning or uncaught error that this test must cause. Any other fails it. */
  expectProblem(pattern) {
    this.expected.push(pattern)
  }
}
