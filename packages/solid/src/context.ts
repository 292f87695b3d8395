import type { DrawerState } from '@drawer/dom'
import { controlsOf, missingRoot, type DrawerControls, type Driver } from '@drawer/dom/internal'
import { createContext, createMemo, createSignal, untrack, useContext } from 'solid-js'
import type { Accessor, Signal } from 'solid-js'

/** The drawer's state as signals, and ways to change it. */
export type DrawerSignals<Value = unknown> = {
  readonly [Key in keyof DrawerState]: Accessor<DrawerState<Value>[Key]>
} & DrawerControls

/** What a Root shares with its parts. */
export interface Shared {
  driver: Driver
  drawer: DrawerSignals
  /** Whether Content has asked to stay mounted, for which its Portal has to stay too. */
  kept: Signal<boolean>
}

export const SharedContext = /* @__PURE__ */ createContext<Shared>()

export function share(driver: Driver): Shared {
  const [state, setState] = createSignal(driver.state)
  driver.subscribe(setState)
  const fields = Object.keys(driver.state).map((key) => [
    key,
    createMemo(() => state()[key as keyof DrawerState]),
  ])
  // An effect that calls one must not come to depend on what the drawer's callbacks read.
  const controls = Object.entries(controlsOf(driver)).map(([name, control]) => [
    name,
    (value: unknown) => untrack(() => control(value)),
  ])
  return { driver, drawer: Object.fromEntries([...fields, ...controls]), kept: createSignal(false) }
}

/** The nearest Root's drawer. `user` names who asks, for the error if there is none. */
export const useShared = (user: string) => useContext(SharedContext) ?? missingRoot(user)
