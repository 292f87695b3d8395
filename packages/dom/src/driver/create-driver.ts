import type { DrawerController, DrawerOptions, PortalContainer } from '../types'
import type { Undo } from '../util/undo'
import { createInstance } from './create-instance'
import type { Instance, Part, PartOptions } from './instance'
import { mediaAllows, windowOf } from './media'
import { checkDrawerOptions } from './options'
import type { Binding } from './parts'
import { resolvePortal } from './portal'
import { checkRoom, isShutIn } from './stack'

/** A drawer as an adapter sees it: it hands over options and elements, and renders Content while `present`. */
export interface Driver extends DrawerController {
  readonly instance: Instance
  /** Brings it to life, once mounted. Returns the undo, after which it can be connected again. */
  connect(): Undo
  /** Like `setOptions`, but an option that is left out returns to its default. */
  replaceOptions(options: DrawerOptions): void
  /** What a part's first render needs, also on a server. From `attach` on, the driver keeps attributes current. */
  attributes(part: Part, options?: PartOptions): Record<string, string>
  /** Takes charge of a part's element, which must be in the document. */
  attach(part: Part, element: HTMLElement, options?: PartOptions): Binding
  /** Where a Portal renders. Ask in the browser, each time that it is about to. */
  portalTarget(container?: PortalContainer): Element | ShadowRoot
}

export interface DriverContext {
  /** An id that is the same on the server and in the browser. */
  id: string
  /** The drawer whose Root this one's is inside. */
  parent?: Driver | null | undefined
}

function add<Listener>(listeners: Set<Listener>, listener: Listener): Undo {
  listeners.add(listener)
  return () => void listeners.delete(listener)
}

/** Creating a driver touches nothing, so it is safe on a server and in a render that is thrown away. */
export function createDriver(initial: DrawerOptions, context: DriverContext): Driver {
  checkDrawerOptions(initial)
  const baseId = initial.id?.trim() ?? context.id

  function setOptions(partial: DrawerOptions) {
    checkDrawerOptions(partial)
    if (partial.open && !core.state.open) checkRoom()
    act(() => {
      drawer.options = { ...drawer.options, ...partial }
      applyOptions()
      drawer.refresh()
    })
  }

  function setConnected(connected: boolean) {
    drawer.connected = connected
    drawer.refresh()
  }

  const driver: Driver = {
    get instance() {
      return drawer
    },
    get id() {
      return drawer.parts.content?.id || baseId
    },
    get state() {
      return drawer.state
    },
    get frame() {
      act()
      return core.frame
    },
    get motion() {
      return core.motion
    },
    open(reason) {
      if (!mediaAllows(drawer.options, windowOf(drawer)) || isShutIn(drawer)) return
      if (!core.state.open) checkRoom()
      act(() => {
        applyOptions()
        core.open(reason)
      })
    },
    close: (result, reason) => act(() => core.close(result, reason)),
    snapTo: (point, reason) => act(() => core.snapTo(point, reason)),
    measure: (measurement) => act(() => core.measure(measurement)),
    pointerDown: (sample, gesture) => act(() => core.pointerDown(sample, gesture)),
    pointerMove: (sample) => act(() => core.pointerMove(sample)),
    pointerUp: (sample) => act(() => core.pointerUp(sample)),
    pointerCancel: () => act(core.pointerCancel),
    // The browser keeps the time.
    tick: () => driver.frame,
    subscribe: (listener) => add(drawer.listeners, listener),
    onFrame(listener) {
      const undo = add(drawer.frameListeners, listener)
      // A move that is under way starts its frame loop.
      act()
      return undo
    },
    setOptions,
    replaceOptions(options) {
      const defaults = Object.fromEntries(Object.keys(drawer.options).map((name) => [name, undefined]))
      setOptions({ ...defaults, ...options })
    },
    connect() {
      if (core.state.open) checkRoom()
      setConnected(true)
      return () => setConnected(false)
    },
    destroy() {
      setConnected(false)
      core.destroy()
    },
    attributes: (part, options) => parts.attributes(part, options),
    attach: (part, element, options) => parts.attach(part, element, options),
    portalTarget: (container) => resolvePortal(drawer, container),
  }

  const { drawer, parts, applyOptions } = createInstance(initial, baseId, driver, context.parent?.instance)
  const { core, act } = drawer
  return driver
}
