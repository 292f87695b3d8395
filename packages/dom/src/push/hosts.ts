import type { Undo } from '../platform/undo'
import { openEntry, type PushEntry } from './entry'
import type { HostOptions, PushedDrawer, PushOptions } from './types'

/** What one mounted Host renders. */
export interface PushHost<Component> {
  /** Lowest first. The same array until it changes. */
  readonly entries: readonly PushEntry<Component>[]
  subscribe(listener: () => void): Undo
  /** Makes it the Host that new drawers go to. Its undo dismisses those that are left. Call it in the browser only. */
  connect(): Undo
}

/** One framework's Hosts, and the way to push a component to the latest of them. */
export function createHosts<Component>() {
  const connected: {
    add(component: Component, props?: object, options?: PushOptions): PushedDrawer<unknown>
  }[] = []

  /** `defaults` is asked at each push. */
  function createHost(defaults: () => HostOptions): PushHost<Component> {
    const listeners = new Set<() => void>()
    let entries: PushEntry<Component>[] = []

    function setEntries(next: PushEntry<Component>[]) {
      entries = next
      for (const listener of [...listeners]) listener()
    }

    const receiver = {
      add(component: Component, props?: object, options?: PushOptions) {
        const entry = openEntry(
          component,
          props,
          options,
          () => setEntries(entries.filter((other) => other !== entry)),
          defaults(),
        )
        setEntries([...entries, entry])
        return entry.pushed
      },
    }

    return {
      get entries() {
        return entries
      },
      subscribe(listener) {
        listeners.add(listener)
        return () => void listeners.delete(listener)
      },
      connect() {
        connected.push(receiver)
        return () => {
          connected.splice(connected.indexOf(receiver), 1)
          // React's StrictMode disconnects and connects again at once, which must dismiss nothing.
          queueMicrotask(() => connected.includes(receiver) || entries.forEach((entry) => entry.abandon()))
        }
      },
    }
  }

  function push<Result>(component: Component, props?: object, options?: PushOptions) {
    const host = connected.at(-1)
    if (!host)
      throw new Error(
        'Drawer: pushDrawer has nowhere to render. Add <Drawer.Host /> to your app, inside its providers.',
      )
    return host.add(component, props, options) as PushedDrawer<Result>
  }

  return { createHost, push }
}
