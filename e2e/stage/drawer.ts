import { build } from './blocks.ts'

/** Most tests are not about motion, and should not wait for it. */
const QUICK = { duration: 40, easing: 'linear' }
const standardParts = [
  'trigger',
  'overlay',
  'content',
  'handle',
  'header',
  'title',
  'description',
  'close',
  'body',
]
const defaultBlocks = { header: [], body: [{ type: 'rows', count: 4 }], footer: [{ text: 'Footer' }] }

/** One drawer of a scenario: the app that owns it, without a framework. A fixture renders its `view`. */
export class StageDrawer {
  helpers = {}
  listeners = new Set()
  asked = {}
  revision = 0

  constructor(spec, stage, containers) {
    this.id = spec.id ?? String.fromCharCode(97 + Object.keys(stage.drawers).length)
    stage.drawers[this.id] = this
    Object.assign(this, { spec, stage, containers })
    this.children = (spec.drawers ?? []).map((child) => new StageDrawer(child, stage, containers))
    this.view = this.createView()
  }

  // For fixtures

  subscribe = (listener) => {
    this.listeners.add(listener)
    return () => this.listeners.delete(listener)
  }

  /** `slot` is `header`, `body` or `footer`, or the blocks of a node of a tree. */
  fill(slot, element) {
    if (!element || element.firstElementChild) return
    element.style.flex = 'none'
    element.append(...build(Array.isArray(slot) ? slot : (this.spec[slot] ?? defaultBlocks[slot])))
  }

  connect = (api) => void (this.api = api)
  connectViews = (views) => void (this.views = views)
  /** The props of a node of a tree. Those of Views are the scenario's `views`. */
  propsOf = (node, view = this.view) => ({ ...node.props, ...(node.part === 'Views' && view.views) })
  hold = (controller) => void (this.controller = controller)
  uses = (helper) => !!this.spec.helpers?.includes(helper)
  report = (helper, value) => void (this.helpers[helper] = value)
  updated = () => void this.stage.updates++

  // For tests

  call(method, ...args) {
    this.api[method](...args)
  }

  navigate(method, ...args) {
    this.views[method](...args)
  }

  update({ options, parts, parent, ...rest }) {
    const { spec } = this
    this.spec = {
      ...spec,
      ...rest,
      options: { ...spec.options, ...options },
      parts: { ...spec.parts, ...parts },
      parent: { ...spec.parent, ...parent },
    }
    this.revision++
    this.view = this.createView()
    if (parts || 'size' in rest || options?.direction) this.stage.restyle()
    for (const listener of [...this.listeners]) listener(this.view)
  }

  agree() {
    this.update({ options: this.asked })
    this.asked = {}
  }

  // Inside

  /** Rules and not inline styles, so that they also reach the parts of a custom element. */
  get css() {
    const { size, options, parts = {} } = this.spec
    const length = /left|right|start|end/.test(options?.direction) ? 'width' : 'height'
    const styles = Object.entries(parts).map(([name, props]) => [name, props?.style])
    if (size) styles.unshift(['content', `box-sizing: border-box; ${length}: ${size}px`])
    const owner = `[data-of="${this.id}"]`
    return styles
      .filter(([, style]) => style)
      .map(([name, style]) => [name.replace('swipeArea', 'swipe-area'), style])
      .map(([part, style]) => `${owner}[data-drawer-${part}], ${owner}::part(${part}) { ${style} }`)
      .join('\n')
  }

  createView() {
    const { mounted = true, portal = true, options, footer, views, inside, beside, outside } = this.spec
    const standard = [...standardParts, ...(footer ? ['footer'] : [])].map((name) => [name, true])
    const parts = Object.entries({ ...Object.fromEntries(standard), ...this.spec.parts })
      .filter(([, props]) => props)
      .map(([name, { style, ...props }]) => [name, { 'data-of': this.id, ...props }])
    return {
      mounted,
      portal: portal && { container: portal === true ? undefined : (this.containers[portal] ?? portal) },
      parts: Object.fromEntries(parts),
      trees: { inside, beside, outside },
      views: { ...views, onPathChange: this.onPathChange },
      options: { motion: QUICK, ...options, ...this.createCallbacks() },
    }
  }

  /** New functions for each view, as a component makes them on each render. */
  createCallbacks() {
    const { id, revision, spec } = this
    const moving = (frame, velocity) => ({ frame: { ...frame }, velocity })
    const entries = {
      openChange: (open, { reason, result }) => ({ open, reason, result }),
      snapPointChange: (point, { index, reason }) => ({ point, index, reason }),
      phaseChange: (phase) => ({ phase }),
      animationEnd: (open) => ({ open }),
      dragStart: moving,
      dragEnd: moving,
      ...(spec.listen?.includes('dismissAttempt') && {
        dismissAttempt: ({ reason, event }) => ({ reason, event: event?.type }),
      }),
      ...(spec.listen?.includes('drag') && { drag: moving }),
      ...(spec.listen?.includes('frame') && { frame: moving }),
    }
    const callbacks = Object.entries(entries).map(([type, describe]) => {
      const name = `on${type[0].toUpperCase()}${type.slice(1)}`
      const callback = (...args) => {
        this.stage.log.push({ id, type, revision, ...describe(...args) })
        spec.options?.[name]?.(...args)
        if (type === 'openChange') this.answer('open', ...args)
        if (type === 'snapPointChange') this.answer('snapPoint', ...args)
      }
      return [name, callback]
    })
    return Object.fromEntries(callbacks)
  }

  onPathChange = (path, details) => {
    const { views, parent } = this.spec
    this.stage.log.push({ id: this.id, type: 'pathChange', path, reason: details.reason })
    if (parent?.path === 'cancel') details.cancel()
    else if (views?.path && parent?.path !== 'ignore') this.update({ views: { ...views, path } })
  }

  answer(option, value, details) {
    const policy = this.spec.parent?.[option] ?? 'accept'
    const controlled = this.spec.options?.[option] !== undefined
    if (policy === 'accept' && controlled) this.update({ options: { [option]: value } })
    if (policy === 'later') this.asked[option] = value
    if (policy === 'cancel') details.cancel()
    if (policy === 'throw') throw new Error('The parent threw')
  }
}
