import type { DrawerState } from '@drawer/dom'
import { missingRoot, type Driver } from '@drawer/dom/internal'
import { createContext, useContext, useEffect, useLayoutEffect, useSyncExternalStore } from 'react'

export const DriverContext = /* @__PURE__ */ createContext<Driver | null>(null)

/** The nearest Root's driver. `user` names who asks, for the error if there is none. */
export const useDriver = (user: string) => useContext(DriverContext) ?? missingRoot(user)

/** One field of the drawer's state. Changes of the others cause no render. */
export function useField<Key extends keyof DrawerState>(driver: Driver, key: Key) {
  const read = () => driver.state[key]
  return useSyncExternalStore(driver.subscribe, read, read)
}

/** React 18 warns of layout effects on a server. */
export const useCommitEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect
