import { isRecord, sameItems } from '@drawer/core/internal'
import type {
  ContentOptions,
  Drawer,
  DrawerController,
  DrawerOptions,
  Part,
  PartOptions,
  PortalContainer,
} from '../contract'
import { safely } from '../platform/events'
import { mediaAllows } from '../platform/media'
import { follow, type Undo } from '../platform/undo'
import { createEngine, type Given } from './engine'
import { fingerprint } from './fingerprint'
import { resolveOptions } from './media'
import { checkDrawerOptions, isElement } from './options'
import type { Binding } from './parts'
import { resolvePortal } from './portal'
import { registerRoot } from './roots'
import { checkRoom, isShutIn } from './stack'

/** A drawer as an adapter sees it: it hands over options and elements, and renders Content while `present`. */
export interface Driver extends DrawerController {
  readonly drawer: Drawer
  /** Brings it to life, once mounted. Returns the undo, after which it can be connected again. */
  connect(): Undo
  /**
   * Like `setOptions`, but an option that is left out returns to its default. A bad one is reported and not
   * thrown, which would make a framework take the app down.
   */
  replaceOptions(options: DrawerOptions): void
  /**
   * What a part's first render needs, also on a server. From `attach` on, the driver keeps attributes current. `look`
   * stands in for the options of a Content that is not attached.
   */
  attributes(part: Part, options?: PartOptions, look?: ContentOptions): Record<string, string>
  /** Takes charge of a part's element, which must be in the document. */
  attach(part: Part, element: HTMLElement, options?: PartOptions): Binding
  openAbout: Drawer['openAbout']
  /** Where a Portal renders. Ask in the browser, each time that it is about to. */
  portalTarget(container?: PortalContainer): Element | ShadowRoot
}

export interface DriverContext {
  /** An id that is the same on the server and in the browser. */
  id: string
  /** The drawer whose Root this one's is inside. */
  parent?: Driver | null | undefined
  /** Called each time that it is connected. */
  whenMounted?(options: DrawerOptions): void
}

function add<Listener>(listeners: Set<Listener>, listener: Listener): Undo {
  listeners.add(listener)
  return () => void listeners.delete(listener)
}

/** Creating a driver touches nothing, so it is safe on a server and in a render that is thrown away. */
export function createDriver(initial: DrawerOptions, context: DriverContext): Driver {
  checkDrawerOptions(initial)
  const given: { -readonly [Key in keyof Given]: Given[Key] } = {
    baseId: initial.id?.trim() ?? context.id,
    parent: context.parent?.drawer.entry,
    options: initial,
    resolved: resolveOptions(initial),
    connected: false,
    container: undefined,
    listeners: new Set(),
    frameListeners: new Set(),
  }
  /** That of the options last given whole, until some are changed on their own. */
  let known = fingerprint(initial)

  function setOptions(partial: DrawerOptions, whole: unknown[] = []) {
    checkDrawerOptions(partial)
    if (partial.open && !core.state.open) checkRoom()
    act(() => {
      known = whole
      given.options = { ...given.options, ...partial }
      applyOptions()
      drawer.refresh()
    })
  }

  /** On a screen for which a media query leaves no points, there is nothing to snap to and no mistake in asking. */
  const snap = (command: () => void) =>
    act(() => {
      applyOptions()
      if (given.resolved.snapPoints?.length || !isRecord(given.options.snapPoints)) command()
    })

  const register = follow(() => registerRoot(driver))

  function setConnected(connected: boolean) {
    given.connected = connected
    register(connected)
    drawer.refresh()
  }

  const driver: Driver = {
    get drawer() {
      return drawer
    },
    get id() {
      return drawer.parts.content?.id || given.baseId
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
      if (!mediaAllows(given.options.media, screen()) || isShutIn(drawer)) return
      if (!core.state.open) checkRoom()
      act(() => {
        applyOptions()
        core.open(reason)
      })
    },
    close: (result, reason) => act(() => core.close(result, reason)),
    snapTo: (point, reason) => snap(() => core.snapTo(point, reason)),
    snapToIndex: (index, reason) => snap(() => core.snapToIndex(index, reason)),
    measure: (measurement) => act(() => core.measure(measurement)),
    pointerDown: (sample, gesture) => act(() => core.pointerDown(sample, gesture)),
    pointerMove: (sample) => act(() => core.pointerMove(sample)),
    pointerUp: (sample) => act(() => core.pointerUp(sample)),
    pointerCancel: () => act(core.pointerCancel),
    // The browser keeps the time.
    tick: () => driver.frame,
    subscribe: (listener) => add(given.listeners, listener),
    onFrame(listener) {
      const undo = add(given.frameListeners, listener)
      // A move that is under way starts its frame loop.
      act()
      return undo
    },
    setOptions: (partial) => setOptions(partial),
    replaceOptions(options) {
      const latest = fingerprint(options)
      if (sameItems(latest, known)) {
        // Only its callbacks are new, though the same render may have changed the attributes of a part on screen.
        given.options = { ...given.options, ...options }
        given.resolved = resolveOptions(given.options, screen())
        if (drawer.stage) drawer.refresh()
        return
      }
      const defaults = Object.fromEntries(Object.keys(given.options).map((name) => [name, undefined]))
      safely(setOptions, { ...defaults, ...options }, latest)
    },
    connect() {
      if (core.state.open) checkRoom()
      context.whenMounted?.(given.options)
      setConnected(true)
      return () => setConnected(false)
    },
    destroy() {
      setConnected(false)
      core.destroy()
    },
    attributes: (...args) => parts.attributes(...args),
    attach: (...args) => parts.attach(...args),
    openAbout: (value) => drawer.openAbout(value),
    portalTarget(container) {
      const target = resolvePortal(drawer, container)
      given.container = container && isElement(target) ? target : undefined
      return target
    },
  }

  const { drawer, core, parts, screen, applyOptions } = createEngine(given, driver)
  const { act } = drawer
  return driver
}
