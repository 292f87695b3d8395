import { createDrawer, resolveAxis } from '@drawer/core'
import { sameFields } from '@drawer/core/internal'
import type { DrawerController, DrawerOptions, DrawerState } from '../types'
import { safely } from '../util/events'
import { follow } from '../util/undo'
import { relayCallbacks } from './callbacks'
import type { Instance } from './instance'
import { followMedia, pickDirection, toCore } from './media'
import { createParts } from './parts'
import { startScene } from './scene'
import { announceStack, depthOf, isShutIn, keepPlaceInStack } from './stack'
import { currentStop } from './stops'
import { createTransactions } from './transaction'

/** Wraps a core drawer, and keeps its state, its elements and the page in line with it. */
export function createInstance(
  options: DrawerOptions,
  baseId: string,
  controller: DrawerController,
  parent: Instance | undefined,
) {
  const callbacks = relayCallbacks(
    () => drawer,
    (callback) => transactions.report(callback),
  )
  const core = createDrawer({ ...toCore(options, callbacks), appear: options.appear ?? options.open })
  /** The part of the state that only the page knows. */
  let sensed: Pick<DrawerState, 'keyboardHeight' | 'scrollEdge'> = { keyboardHeight: 0, scrollEdge: 'start' }

  const drawer: Instance = {
    core,
    controller,
    parent,
    options,
    connected: false,
    state: undefined as never,
    axis: resolveAxis(pickDirection(options)),
    parts: {},
    contentOptions: {},
    opener: null,
    container: undefined,
    scene: undefined,
    listeners: new Set(),
    frameListeners: new Set(),
    cause: () => transactions.cause(),
    act: (command, cause) => transactions.act(command, cause),
    refresh(changes) {
      sensed = { ...sensed, ...changes }
      transactions.act(transactions.invalidate)
    },
    wantsFrames: () =>
      !!(drawer.options.onFrame || drawer.options.exposeProgress || drawer.frameListeners.size),
  }

  const transactions = createTransactions(drawer, update)
  const media = followMedia(drawer, callbacks)
  const parts = createParts(drawer, baseId)
  const restack = keepPlaceInStack(drawer)
  const show = follow((content: HTMLElement) => {
    const scene = (drawer.scene = startScene(drawer, content))
    return () => {
      drawer.scene = undefined
      scene.stop()
    }
  })

  function readState(): DrawerState {
    const { open, phase } = core.state
    const depth = depthOf(drawer)
    return {
      ...core.state,
      ...sensed,
      present: phase !== 'closed',
      direction: drawer.axis.direction,
      modal: open && currentStop(drawer).modal,
      depth,
      isTop: open && !depth,
    }
  }

  function update() {
    media.update()
    const restacked = restack()
    const { state: previous, scene } = drawer
    const next = readState()
    if (!sameFields(next, previous)) drawer.state = next
    const onScreen = () => drawer.connected && core.state.phase !== 'closed'

    if (!onScreen()) show()
    parts.writeAttributes()
    // An adapter may mount or unmount Content at once.
    if (drawer.state !== previous)
      for (const listener of [...drawer.listeners]) safely(listener, drawer.state)
    // A parent can keep `open` set inside a drawer that is hidden. It then waits there, and holds nothing.
    show(onScreen() && !isShutIn(drawer, '[hidden]') && drawer.parts.content)
    drawer.scene?.update()
    // Only a measurement tells for sure which stops lie below `modalFrom`.
    if (next.open && next.modal !== currentStop(drawer).modal) transactions.invalidate()
    if (restacked || drawer.scene !== scene || next.modal !== previous.modal) announceStack(drawer)
    // With no element there is no exit to wait for.
    if (!drawer.scene && core.state.phase === 'closing')
      for (const time of [0, Number.MAX_VALUE]) core.tick(time)
  }

  core.subscribe(transactions.invalidate)
  drawer.state = readState()
  return { drawer, parts, applyOptions: media.apply }
}
