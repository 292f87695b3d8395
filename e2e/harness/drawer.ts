import { encode } from '../stage/encoding.ts'
import { eventually, expect } from './expect.ts'
import { FAST } from './pointers.ts'

/** The way that each drawer moves as it opens. */
const inwards = { bottom: [0, -1], top: [0, 1], left: [1, 0], right: [-1, 0], center: [0, -1] }

/**
 * One drawer, as a person meets it. Distances run along its axis, positive towards open, so one test serves
 * every edge. A target is the name of a part (`'handle'`) or a CSS selector (`'#row-3'`).
 */
export class DrawerModel {
  constructor(app, id, pointer = app.finger) {
    Object.assign(this, { app, id, pointer, page: app.page })
  }

  /** The same drawer, worked by `'finger'`, `'mouse'` or `'pen'`. */
  using(pointer) {
    return new DrawerModel(this.app, this.id, this.app[pointer])
  }

  // Looking

  /** A Playwright locator for a part. */
  part(name) {
    const attribute = `[data-drawer-${name}]`
    const owner = `[data-of="${this.id}"]`
    const scope = name !== 'trigger' && this.app.framed ? this.page.frameLocator('#frame') : this.page
    return scope
      .locator(this.id ? `${attribute}${owner}, ${owner} ${attribute}:not([data-of])` : attribute)
      .first()
  }

  /** Calls `read(element, argument)` in the page. */
  on(target, read, argument?) {
    const args = [this.id, target, argument].map((value) => JSON.stringify(value) ?? 'undefined')
    return this.page.evaluate(`((id, target, argument) => {
      const element = probe.target(id, target)
      if (!element) throw new Error('Nothing matches ' + target)
      return (${read})(element, argument)
    })(${args})`)
  }

  probe(name) {
    return this.page.evaluate(([name, id]) => probe[name](id), [name, this.id])
  }

  /** How many px of it are on screen. */
  shown = () => this.probe('shown')
  /** `closed` both when Content is hidden and when it is not in the DOM. */
  phase = () => this.probe('phase')
  bounds = () => this.probe('bounds')
  isOnScreen = () => this.page.evaluate((id) => !!probe.content(id), this.id)
  rect = (target = 'content') => this.on(target, (element) => probe.rect(element))
  data = (name) => this.on('content', (element, name) => element.getAttribute(`data-${name}`), name)
  style = (target, name) => this.on(target, (el, name) => getComputedStyle(el).getPropertyValue(name), name)
  dim = async () => Number(await this.style('overlay', 'opacity'))
  hasFocus = (target) => this.on(target, (element) => probe.focused() === element)
  scrollTop = (target = 'body') => this.on(target, (element) => element.scrollTop)

  async scrollTo(top, target = 'body') {
    await this.on(target, (element, top) => (element.scrollTo({ top }), probe.frame().then(probe.frame)), top)
  }

  /** The middle of what shows of a target. For Overlay, a point that the drawer does not cover. */
  async pointOn(target) {
    if (typeof target !== 'string') return target
    return this.page.evaluate(
      ([id, target]) => {
        const element = probe.target(id, target)
        const outside = target === 'overlay'
        if (!element && !outside) throw new Error(`Nothing matches ${target}`)
        const box = outside ? probe.bounds(id) : probe.rect(element)
        const x = (Math.max(box.left, 0) + Math.min(box.right, innerWidth)) / 2
        const y = (Math.max(box.top, 0) + Math.min(box.bottom, innerHeight)) / 2
        if (!outside) return { x, y }
        const far = { top: { y: box.bottom - 20 }, left: { x: box.right - 20 }, right: { x: box.left + 20 } }
        return { x, y, ...(far[probe.content(id)?.dataset.direction] ?? { y: box.top + 20 }) }
      },
      [this.id, target],
    )
  }

  /** What its callbacks were given, in order: all of them, or those of one name such as `'openChange'`. */
  events(type?) {
    return this.page.evaluate(
      ([id, type]) => stage.log.filter((event) => event.id === id && (!type || event.type === type)),
      [this.id, type],
    )
  }

  /** Each `onOpenChange` so far, as `[open, reason]`. */
  openChanges = async () => (await this.events('openChange')).map(({ open, reason }) => [open, reason])
  /** Each `onSnapPointChange` so far, as `[point, reason]`. */
  snapChanges = async () => (await this.events('snapPointChange')).map(({ point, reason }) => [point, reason])
  /** Each `onPathChange` so far, as `[path, reason]`. */
  pathChanges = async () => (await this.events('pathChange')).map(({ path, reason }) => [path, reason])
  /** The latest value of a helper named in the scenario's `helpers`. */
  helper = (name) => this.page.evaluate(([id, name]) => stage.drawers[id].helpers[name], [this.id, name])

  // Waiting

  /** Polls what `probe.look` sees. The page does the waiting, which costs less than asking it again and again. */
  watch(wanted, tolerance = 1) {
    const look = () => this.page.evaluate((args) => probe.look(...args), [this.id, wanted, tolerance])
    return eventually(look, `drawer ${this.id}`)
  }

  expectPhase = (phase) => this.watch({ phase }).toMatchObject({ phase })
  expectClosed = () => this.watch({ onScreen: false }).toMatchObject({ onScreen: false })
  expectShown = (px, tolerance = 1) =>
    this.watch({ shown: px }, tolerance).toMatchObject({ shown: expect.toBeNear(px, tolerance) })

  expectMoving = () =>
    eventually(() => this.page.evaluate((id) => !!probe.motion(id), this.id), 'it is moving').toBe(true)

  /** Waits until it rests open, showing `px` if that is given. */
  expectOpen(px?) {
    if (px === undefined) return this.expectPhase('open')
    return this.watch({ phase: 'open', shown: px }).toMatchObject({
      phase: 'open',
      shown: expect.toBeNear(px),
    })
  }

  // Acting as a person

  async tap(target) {
    await this.pointer.tap(await this.pointOn(target))
  }

  /** Taps Trigger and waits until it rests. */
  async open() {
    await this.tap('trigger')
    await this.expectOpen()
  }

  /** Taps Close and waits until it has gone. */
  async close() {
    await this.tap('close')
    await this.expectClosed()
  }

  /** Puts the pointer down. `direction` is only needed while the drawer is closed. */
  async press(target = 'handle', direction?) {
    const [edge, at] = await Promise.all([direction ?? this.data('direction'), this.pointOn(target)])
    this.inwards = inwards[edge]
    await this.pointer.down(at)
  }

  /** Moves the pointer along the axis, and waits for the page to draw the result. */
  async move(distance, options?) {
    const [x, y] = this.inwards
    await this.pointer.move({ x: x * distance, y: y * distance }, options)
    await this.app.frames(1)
  }

  /** Presses and moves by `distance`, after first crossing the pointer's slop. The pointer stays down. */
  async drag(distance, { from, direction, ...options } = {}) {
    await this.press(from, direction)
    const [x, y] = this.inwards.map((unit) => unit * Math.sign(distance) * this.pointer.slop)
    await this.pointer.move({ x, y }, { ...options, steps: 1 })
    await this.move(distance, options)
  }

  /** Lifts the pointer once it has come to rest. */
  release = () => this.pointer.release()

  /** A slow drag and a still release. */
  async pull(distance, options?) {
    await this.drag(distance, options)
    await this.release()
  }

  /** A fast drag, lifted while moving. */
  async flick(distance, options?) {
    await this.drag(distance, { speed: FAST, ...options })
    await this.pointer.up()
  }

  // Holding a motion still, after `app.freeze()`

  /** Winds the current motion to `ms` after its start. */
  async seek(ms) {
    await this.expectMoving()
    await this.page.evaluate(
      (ms) => probe.animations().forEach((animation) => (animation.currentTime = ms)),
      ms,
    )
    await this.app.frames()
  }

  /** Winds the current motion to where about `px` show, and returns the exact amount. */
  async seekToShown(px) {
    await this.expectMoving()
    const ms = await this.page.evaluate(
      ([id, px]) => {
        const animation = probe.motion(id)
        const side = Math.sign(probe.shown(id) - px)
        const { duration } = animation.effect.getComputedTiming()
        while (Math.sign(probe.shown(id) - px) === side && animation.currentTime + 4 < duration)
          animation.currentTime += 2
        return animation.currentTime
      },
      [this.id, px],
    )
    await this.seek(ms)
    return this.shown()
  }

  // Acting as the app

  stage(method, ...args) {
    return this.page.evaluate(
      ([id, method, args]) => stage.run(id, method, args),
      [this.id, method, encode(args)],
    )
  }

  /** Calls `open`, `close` or `snapTo` through the framework's own API. */
  call = (method, ...args) => this.stage('call', method, ...args)
  /** Calls `push`, `pop` or `replace` through the framework's own API. */
  navigate = (method, ...args) => this.stage('navigate', method, ...args)
  /** Changes options; `undefined` puts one back to its default. */
  set = (options) => this.stage('update', { options })
  /** Changes its `parts`, `parent` or `mounted`, as in a scenario. */
  update = (changes) => this.stage('update', changes)
  /** Makes a parent whose policy is `later` agree to what it was asked. */
  agree = () => this.stage('agree')
  unmount = () => this.update({ mounted: false })
}
