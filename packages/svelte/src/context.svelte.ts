import type { DrawerState } from '@drawer/dom'
import { controlsOf, missingRoot, type DrawerControls, type Driver } from '@drawer/dom/internal'
import { getContext, setContext, untrack } from 'svelte'

/** The drawer's state as reactive properties, and ways to change it. */
export type DrawerRunes = DrawerState & DrawerControls

/** What a Root shares with its parts. */
export interface Shared {
  driver: Driver
  drawer: DrawerRunes
  /** Whether Content has asked to stay mounted, for which its Portal has to stay too. */
  kept: boolean
}

const KEY = Symbol('Drawer')

export function share(driver: Driver): Shared {
  const state = $state({ ...driver.state })
  driver.subscribe((next) => untrack(() => Object.assign(state, next)))

  const drawer = {} as DrawerRunes
  for (const key of Object.keys(driver.state) as (keyof DrawerState)[])
    Object.defineProperty(drawer, key, { enumerable: true, get: () => state[key] })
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
