import type { DrawerState } from '@drawer/dom'
import { controlsOf, missingRoot, type DrawerControls, type Driver } from '@drawer/dom/internal'
import { getContext, setContext, untrack } from 'svelte'
import { SvelteMap } from 'svelte/reactivity'

/** The drawer's state as reactive properties, and ways to change it. */
export type DrawerRunes<Value = unknown> = DrawerState<Value> & DrawerControls

/** What a Root shares with its parts. */
export interface Shared {
  driver: Driver
  drawer: DrawerRunes
  /** Whether Content has asked to stay mounted, for which its Portal has to stay too. */
  kept: boolean
}

const KEY = Symbol('Drawer')

export function share(driver: Driver): Shared {
  // Each field is a signal of its own, and raw, so that `value` stays the user's own object.
  const state = new SvelteMap(Object.entries(driver.state))
  driver.subscribe((next) => untrack(() => Object.entries(next).forEach((field) => state.set(...field))))

  const drawer = {} as DrawerRunes
  for (const key of Object.keys(driver.state))
    Object.defineProperty(drawer, key, { enumerable: true, get: () => state.get(key) })
  // An effect that calls one must not come to depend on what the drawer's callbacks read.
  for (const [name, control] of Object.entries(controlsOf(driver)))
    Object.assign(drawer, { [name]: (value: unknown) => untrack(() => control(value)) })

  let kept = $state(false)
  return {
    driver,
    drawer,
    get kept() {
      return kept
    },
    set kept(next) {
      kept = next
    },
  }
}

export const setShared = (shared: Shared) => setContext(KEY, shared)

export const findShared = () => getContext<Shared | undefined>(KEY)

/** The nearest Root's drawer. `user` names who asks, for the error if there is none. */
export const getShared = (user: string) => findShared() ?? missingRoot(user)
