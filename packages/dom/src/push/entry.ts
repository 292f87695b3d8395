import { BOOLEAN, check, isRecord, refuse } from '@drawer/core/internal'
import { createDriver, type Driver } from '../engine/driver'
import { checkPartOptions, TEXT } from '../engine/options'
import { uniqueId } from '../platform/unique-id'
import type { PushedDrawer, PushedProps, PushOptions } from './types'

/** A pushed drawer, from the call that opens it until its exit has ended. */
export interface PushEntry<Component> {
  readonly component: Component
  /** The caller's props, with `close`, `snapTo` and `expand`. */
  readonly props: PushedProps<unknown>
  readonly options: PushOptions
  /** Connected already, so a host only renders the parts. */
  readonly driver: Driver
  readonly pushed: PushedDrawer<unknown>
  /** Ends it at once, as dismissed. */
  abandon(): void
}

/** Opens a drawer whose parts are yet to be rendered. `onGone` says when to remove them. */
export function openEntry<Component>(
  component: Component,
  props: object = {},
  options: PushOptions = {},
  onGone: () => void,
): PushEntry<Component> {
  if (!component || !/function|object/.test(typeof component))
    refuse('what is pushed', component, 'a component')
  if (!isRecord(props)) refuse('props', props, 'an object')
  if (!isRecord(options as unknown)) refuse('options', options, 'an object')
  check(options, { label: TEXT, handle: BOOLEAN })
  checkPartOptions(options)

  let settle: (result: unknown) => void
  const result = new Promise((resolve) => (settle = resolve))
  let answer: unknown
  let wantsTop = false
  let closeIsQueued = false
  let gone = false

  const driver = createDriver(
    {
      appear: true,
      ...options,
      open: undefined,
      defaultOpen: true,
      onOpenChange(open, details) {
        // Its promise has settled, so it cannot come back.
        if (open) return details.cancel()
        answer = details.result
        options.onOpenChange?.(open, details)
      },
    },
    { id: uniqueId() },
  )
  // A container that cannot be found is the caller's error, not the host's.
  driver.portalTarget(options.container)

  const controls: PushedProps<unknown> = {
    close(value) {
      if (closeIsQueued) return
      if (driver.drawer.stage) return driver.close(value)
      // It may be rendering right now, and a framework cannot take down what it is still putting up.
      closeIsQueued = true
      queueMicrotask(() => {
        closeIsQueued = false
        driver.close(value)
      })
    },
    snapTo(point) {
      driver.snapTo(point)
      wantsTop = false
    },
    expand() {
      // Which point is the highest is known only once the drawer has been measured.
      const { point, visible } = driver.frame.stops.at(-1)!
      wantsTop = !visible
      if (point !== null) driver.snapTo(point)
    },
  }

  function abandon() {
    if (gone) return
    gone = true
    settle(undefined)
    disconnect()
    onGone()
  }

  const disconnect = driver.connect()
  const stopWaiting = driver.onFrame(() => {
    if (!driver.drawer.stage) return
    stopWaiting()
    if (wantsTop) controls.expand()
  })
  driver.subscribe(({ open, present }) => {
    if (open) return
    settle(answer)
    // Its answer is given, so a finger must not pull it back.
    if (present) driver.setOptions({ draggable: false })
    else abandon()
  })
  // `media` may have refused it already.
  if (!driver.state.open) queueMicrotask(abandon)

  const pushed = { ...controls, id: driver.id, result }
  return { component, props: { ...props, ...controls }, options, driver, pushed, abandon }
}
