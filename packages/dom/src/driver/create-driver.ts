import { createDrawer, resolveAxis, type Frame } from '@drawer/core'
import type * as Core from '@drawer/core'
import type { DrawerController, DrawerOptions, DrawerState, PortalContainer } from '../types'
import { safely } from '../util/events'
import { focusedIn, styleOf, viewOf } from '../util/tree'
import { follow, type Undo } from '../util/undo'
import type { Cause, Instance, Part, PartOptions } from './instance'
import { mediaAllows, mediaQueries, pickDirection, prefersReducedMotion, watchMedia } from './media'
import { checkDrawerOptions } from './options'
import { createParts, type Binding } from './parts'
import { resolvePortal } from './portal'
import { startScene } from './scene'
import { announceStack, checkRoom, closeChildren, depthOf, placeInStack } from './stack'
import { holdsPage } from './stops'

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

/** Creating a driver touches nothing, so it is safe on a server and in a render that is thrown away. */
export function createDriver(initial: DrawerOptions, context: DriverContext): Driver {
  checkDrawerOptions(initial)
  const baseId = initial.id?.trim() ?? context.id
  const listeners = new Set<(state: DrawerState) => void>()
  const frameListeners = new Set<(frame: Frame) => void>()
  /** Reports that wait until the page shows what they tell of. */
  const reports: (() => void)[] = []
  let connected = false
  let acting = false
  let stale = false
  let cause: Cause = {}
  let sensed: Partial<DrawerState> = {}
  let stacked = ''
  let refusedByMedia = false

  const callbacks = {
    onOpenChange: (open, details) =>
      safely(
        drawer.options.onOpenChange,
        open,
        Object.assign(details, { event: cause.event, trigger: cause.trigger }),
      ),
    onSnapPointChange: (...args) => safely(drawer.options.onSnapPointChange, ...args),
    onDragStart: (...args) => safely(drawer.options.onDragStart, ...args),
    onDrag: (...args) => safely(drawer.options.onDrag, ...args),
    onDragEnd: (...args) => safely(drawer.options.onDragEnd, ...args),
    onPhaseChange: (phase) => reports.push(() => drawer.options.onPhaseChange?.(phase)),
    onAnimationEnd: (open) => reports.push(() => drawer.options.onAnimationEnd?.(open)),
    onFrame(frame) {
      for (const listener of [drawer.options.onFrame, ...frameListeners]) safely(listener, frame)
    },
  } satisfies Core.DrawerOptions

  const core = createDrawer({ ...toCore(initial), appear: initial.appear ?? initial.open })
  core.subscribe(() => (stale = true))

  /** The window to ask about media. None until mounted, so that hydration sees what the server saw. */
  function view() {
    if (!connected) return
    const element = drawer.parts.content ?? drawer.parts.trigger
    return element ? viewOf(element) : window
  }

  function toCore(options: DrawerOptions, view?: Window): Core.DrawerOptions {
    return {
      ...options,
      ...callbacks,
      direction: pickDirection(options, view),
      draggable: options.draggable !== false,
      motion: prefersReducedMotion(view) ? false : options.motion,
    }
  }

  /** Hands core the options as they apply to the present screen. */
  function configure() {
    const { options, parts } = drawer
    const placed = parts.content ?? parts['swipe-area']
    const next = toCore(options, view())
    if (placed && (next.direction === 'start' || next.direction === 'end'))
      drawer.rtl = styleOf(placed).direction === 'rtl'
    drawer.axis = resolveAxis(next.direction!, drawer.rtl)
    next.direction = drawer.axis.direction

    const wasRefused = refusedByMedia
    refusedByMedia = (options.open ?? core.state.open) && !mediaAllows(options, view())
    if (refusedByMedia && !core.state.open) next.open = false
    core.setOptions(next)
    if (!refusedByMedia || wasRefused) return
    if (core.state.open) return core.close(undefined, 'media')
    // A parent that asks in vain must hear of it, or its state and the drawer's would stay apart.
    callbacks.onOpenChange(false, { reason: 'media', result: undefined, cancelled: false, cancel() {} })
  }

  function readState(): DrawerState {
    const { open, phase } = core.state
    const depth = depthOf(drawer)
    return {
      keyboardHeight: 0,
      scrollEdge: 'start',
      ...sensed,
      ...core.state,
      present: phase !== 'closed',
      direction: drawer.axis.direction,
      modal: open && holdsPage(drawer),
      depth,
      isTop: open && !depth,
    }
  }

  const followMedia = follow((queries: string) => watchMedia(queries, view(), () => drawer.refresh()))
  const followContent = follow((content: HTMLElement) => {
    const scene = (drawer.scene = startScene(drawer, content))
    return () => {
      drawer.scene = undefined
      scene.stop()
    }
  })

  /** Keeps its place in the stack, and says whether the others need to know. */
  function restack() {
    const { open, phase } = core.state
    const was = stacked
    stacked = !connected || phase === 'closed' ? '' : open ? 'open' : 'leaving'
    if (stacked === was) return false
    if (was === 'open' && connected) closeChildren(drawer)
    if (stacked === 'open') {
      // Safari does not focus a button on click, so a pressed Trigger counts for more than what has focus.
      drawer.opener = cause.trigger ?? focusedIn(drawer.parts.trigger?.ownerDocument ?? document)
    }
    if (stacked !== 'leaving' || !was) placeInStack(drawer, !!stacked)
    return true
  }

  function update() {
    const { parts } = drawer
    const present = () => connected && core.state.phase !== 'closed'
    if (present() || parts['swipe-area']) configure()
    const restacked = restack()
    const previous = drawer.state
    const next = readState()
    if (JSON.stringify(next) !== JSON.stringify(previous)) drawer.state = next

    followMedia(connected && (present() || !!parts['swipe-area']) && mediaQueries(drawer.options))
    if (!present()) followContent()
    attached.writeAttributes()
    if (drawer.state !== previous) for (const listener of [...listeners]) safely(listener, drawer.state)
    followContent(present() && parts.content)
    drawer.scene?.update()
    if (restacked || next.modal !== previous.modal) announceStack(drawer)
    // With no element there is no exit to wait for.
    if (!drawer.scene && core.state.phase === 'closing')
      for (const time of [0, Number.MAX_VALUE]) core.tick(time)
  }

  function act(command?: () => void, why?: Cause) {
    if (acting) return command?.()
    acting = true
    cause = why ?? {}
    try {
      drawer.scene?.catchUp()
      command?.()
      do {
        while (stale) {
          stale = false
          update()
        }
        drawer.scene?.paint()
        if (!stale) for (const report of reports.splice(0)) safely(report)
      } while (stale || reports.length)
    } finally {
      acting = false
      cause = {}
    }
  }

  function setOptions(partial: DrawerOptions) {
    checkDrawerOptions(partial)
    if (partial.open && !core.state.open) checkRoom()
    act(() => {
      drawer.options = { ...drawer.options, ...partial }
      configure()
      stale = true
    })
  }

  function setConnected(next: boolean) {
    connected = next
    drawer.refresh()
  }

  const subscribeTo = <Listener>(set: Set<Listener>, listener: Listener) => {
    set.add(listener)
    return () => void set.delete(listener)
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
      if (core.state.open || !mediaAllows(drawer.options, view())) return
      checkRoom()
      act(() => {
        configure()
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
    subscribe: (listener) => subscribeTo(listeners, listener),
    onFrame(listener) {
      const undo = subscribeTo(frameListeners, listener)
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
    attributes: (part, options) => attached.attributes(part, options),
    attach: (part, element, options) => attached.attach(part, element, options),
    portalTarget: (container) => resolvePortal(drawer, container),
  }

  const drawer: Instance = {
    core,
    controller: driver,
    parent: context.parent?.instance,
    options: initial,
    state: undefined as never,
    axis: resolveAxis(pickDirection(initial, undefined)),
    rtl: false,
    parts: {},
    contentOptions: {},
    opener: null,
    container: undefined,
    scene: undefined,
    cause: () => cause,
    act,
    refresh(changes) {
      sensed = { ...sensed, ...changes }
      act(() => (stale = true))
    },
    wantsFrames: () => !!(drawer.options.onFrame || drawer.options.exposeProgress || frameListeners.size),
  }
  const attached = createParts(drawer, baseId)
  drawer.state = readState()
  return driver
}
