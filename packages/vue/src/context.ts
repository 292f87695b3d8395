import type { DrawerState } from '@drawer/dom'
import { controlsOf, missingRoot, type DrawerControls, type Driver } from '@drawer/dom/internal'
import { inject, shallowReactive, shallowRef, toRef, type InjectionKey, type Ref } from 'vue'

/** The drawer's state as read-only refs, and ways to change it. */
export type DrawerRefs<Value = unknown> = {
  readonly [Key in keyof DrawerState]: Readonly<Ref<DrawerState<Value>[Key]>>
} & DrawerControls

/** What a Root shares with its parts. */
export interface DrawerContext {
  driver: Driver
  drawer: DrawerRefs
  /** Whether Content has asked to stay mounted, for which its Portal has to stay too. */
  kept: Ref<boolean>
  /** Content's props, once it has been set up. */
  content?: { nonce?: string | undefined }
}

export const CONTEXT: InjectionKey<DrawerContext> = /* @__PURE__ */ Symbol('Drawer')

export function createContext(driver: Driver): DrawerContext {
  const state = shallowReactive({ ...driver.state })
  driver.subscribe((next) => Object.assign(state, next))
  const refs = Object.keys(state).map((key) => [key, toRef(() => state[key as keyof DrawerState])])
  return { driver, drawer: { ...Object.fromEntries(refs), ...controlsOf(driver) }, kept: shallowRef(false) }
}

/** The nearest Root's context. `user` names who asks, for the error if there is none. */
export const useContext = (user: string) => inject(CONTEXT, null) ?? missingRoot(user)
