import { BOOLEAN, check, isRecord, refuse, type Rule } from '@drawer/core/internal'
import { createDriver, type Driver } from '../engine/driver'
import { checkPartOptions, TEXT } from '../engine/options'
import { styleText, type Style } from '../platform/style-text'
import { uniqueId } from '../platform/unique-id'
import type { HostOptions, PushedDrawer, PushedProps, PushOptions } from './types'

/** A pushed drawer, from the call that opens it until its exit has ended. */
export interface PushEntry<Component> {
  readonly component: Component
  /** The caller's props, with the drawer's controls, and its `id` unless the caller gave one. */
  readonly props: PushedProps<unknown> & { id: unknown }
  readonly options: PushOptions
  /** The option `style` as CSS text. */
  readonly style: string
  /** Connected already, so a host only renders the parts. */
  readonly driver: Driver
  readonly pushed: PushedDrawer<unknown>
  /** Ends it at once, as dismissed. */
  abandon(): void
}

const STYLE: Rule = ['CSS text or an object', (value) => typeof value === 'string' || isRecord(value)]

const defined = (options: object = {}) =>
  Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined))

/** Opens a drawer whose parts are yet to be rendered. `onGone` says when to remove them. */
export function openEntry<Component>(
  component: Component,
  props: object = {},
  given: PushOptions = {},
  onGone: () => void,
  defaults?: HostOptions,
): PushEntry<Component> {
  if (!component || !/function|object/.test(typeof component))
    refuse('what is pushed', component, 'a component')
  if (!isRecord(props)) refuse('props', props, 'an object')
  if (!isRecord(given as unknown)) refuse('options', given, 'an object')
  const options: PushOptions = { ...defined(defaults), id: undefined, ...defined(given) }
  check(options, { label: TEXT, handle: BOOLEAN, style: STYLE })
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
    snapToIndex(index) {
      driver.snapToIndex(index)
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

  const { id } = driver
  const pushed = { ...controls, id, result }
  const style = styleText(options.style as Style)
  return { component, props: { id, ...props, ...controls }, options, style, driver, pushed, abandon }
}
