import { createDrawer, type Frame } from '@drawer/core'
import { sameFields } from '@drawer/core/internal'
import type { Drawer, DrawerController, DrawerState, Sensed, StackEntry } from '../contract'
import { closesOn } from '../platform/closes-on'
import { safely } from '../platform/events'
import { viewOf } from '../platform/tree'
import { follow } from '../platform/undo'
import { relayCallbacks } from './callbacks'
import { createOrigin } from './opener'
import { followMedia, toCore, type GivenOptions } from './media'
import { createParts } from './parts'
import { startScene, type Scene } from './scene'
import { announceStack, depthOf, entryFor, isShutIn, keepPlaceInStack } from './stack'
import { createSubject } from './subject'
import { createTransactions } from './transaction'

/** What the driver has been told by its adapter. */
export interface Given extends GivenOptions {
  readonly baseId: string
  readonly parent: StackEntry | undefined
  /** Whether it is mounted. */
  readonly connected: boolean
  readonly container: Element | undefined
  readonly listeners: Set<(state: DrawerState) => void>
  readonly frameListeners: Set<(frame: Frame) => void>
}

/** Wraps a core drawer, and keeps its state, its elements and the page in line with it. */
export function createEngine(given: Given, controller: DrawerController) {
  let sensed: Sensed = { keyboardHeight: 0, scrollEdge: 'start' }
  let state: DrawerState
  let scene: Scene | undefined
  const { act, cause, invalidate, report } = createTransactions(() => scene, update)

  const drawer: Drawer = {
    baseId: given.baseId,
    controller,
    get core() {
      return core
    },
    get options() {
      return given.resolved
    },
    get state() {
      return state
    },
    get axis() {
      return media.axis()
    },
    get parts() {
      return parts.elements
    },
    attached: (name) => parts.attached(name),
    get subject() {
      return subject.get()
    },
    openAbout: (value) => act(() => subject.ask(value)),
    dismiss: (reason, event) =>
      act(
        () =>
          closesOn(given.resolved, reason)
            ? core.close(undefined, reason)
            : callbacks.onDismissAttempt({ reason }),
        { event },
      ),
    get look() {
      return parts.look()
    },
    get opener() {
      return origin.opener
    },
    get focusTrail() {
      return origin.trail
    },
    get container() {
      return given.container
    },
    get entry() {
      return entry
    },
    get stage() {
      return scene?.stage
    },
    currentStop() {
      const { stops } = core.frame
      return stops.find((stop) => stop.index === core.state.snapIndex) ?? stops[0]!
    },
    target: () => (core.state.open ? drawer.currentStop().visible : 0),
    cause,
    act,
    refresh(changes) {
      sensed = { ...sensed, ...changes }
      act(invalidate)
    },
  }

  /** The window to ask about media. None until mounted, so that hydration sees what the server saw. */
  function screen() {
    const element = parts.elements.content ?? parts.elements.trigger
    return given.connected ? (element ? viewOf(element) : window) : undefined
  }

  const callbacks = relayCallbacks(drawer, report, given.frameListeners)
  const { appear, open } = given.resolved
  const core = createDrawer({ ...toCore(given.resolved, callbacks), appear: appear ?? open })
  const media = followMedia(drawer, given, core, callbacks, screen)
  const parts = createParts(drawer)
  const entry = entryFor(drawer, given.parent)
  const place = keepPlaceInStack(drawer)
  const subject = createSubject(drawer)
  const origin = createOrigin(drawer)
  const noteOrigin = follow(origin.note)

  const show = follow((content: HTMLElement) => {
    const isWatched = () => !!(given.options.onFrame || given.frameListeners.size)
    const started = (scene = startScene(drawer, content, parts.features, isWatched))
    return () => {
      scene = undefined
      started.stop()
    }
  })

  function readState(): DrawerState {
    const { open, phase } = core.state
    const depth = depthOf(entry)
    return {
      ...core.state,
      ...sensed,
      value: drawer.subject.value,
      present: phase !== 'closed',
      direction: drawer.axis.direction,
      modal: open && drawer.currentStop().modal,
      depth,
      isTop: open && !depth,
    }
  }

  function update() {
    media.update()
    subject.update()
    const isOpen = given.connected && core.state.open && core.state.phase !== 'closed'
    // A second Trigger that changes the value counts as the opener from then on.
    noteOrigin(isOpen && (drawer.subject.trigger ?? true))
    const restacked = place.update(given.connected)
    const before = { state, scene }
    const next = readState()
    if (!sameFields(next, state)) state = next
    const onScreen = () => given.connected && core.state.phase !== 'closed'

    if (!onScreen()) show()
    parts.writeAttributes()
    // An adapter may mount or unmount Content at once.
    if (state !== before.state) for (const listener of [...given.listeners]) safely(listener, state)
    // A parent can keep `open` set inside a drawer that is hidden. It then waits there, and holds nothing.
    show(onScreen() && !isShutIn(drawer, '[hidden]') && parts.elements.content)
    scene?.update()
    // Only a measurement tells for sure which stops lie below `modalFrom`.
    if (next.open && next.modal !== drawer.currentStop().modal) invalidate()
    if (restacked || scene !== before.scene || next.modal !== before.state.modal) announceStack(entry)
    // With no element there is no exit to wait for.
    if (!scene && core.state.phase === 'closing') for (const time of [0, Number.MAX_VALUE]) core.tick(time)
  }

  core.subscribe(invalidate)
  state = readState()
  return { drawer, core, parts, screen, applyOptions: media.apply }
}
