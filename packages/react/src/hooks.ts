import type { DrawerState, Frame, ScrollEdge } from '@drawer/dom'
import { controlsOf, type DrawerControls } from '@drawer/dom/internal'
import { useMemo, useRef, useSyncExternalStore } from 'react'
import { useCommitEffect, useDriver, useField } from './context'

/** The drawer's state, and ways to change it. */
export type UseDrawer<Value = unknown> = DrawerState<Value> & DrawerControls

/** The nearest Root's drawer. The component renders again only for the fields that it has read. */
export function useDrawer<Value = unknown>(): UseDrawer<Value> {
  const driver = useDriver('useDrawer()')
  const store = useMemo(() => {
    const read = new Set<keyof DrawerState>()
    const fields: PropertyDescriptorMap = {}
    for (const key of Object.keys(driver.state) as (keyof DrawerState)[]) {
      fields[key] = { enumerable: true, get: () => (read.add(key), driver.state[key]) }
    }
    let seen = driver.state
    return {
      fields,
      controls: controlsOf(driver),
      snapshot: () =>
        [...read].some((key) => seen[key] !== driver.state[key]) ? (seen = driver.state) : seen,
    }
  }, [driver])

  const seen = useSyncExternalStore(driver.subscribe, store.snapshot, store.snapshot)
  return useMemo(
    () => Object.defineProperties({ ...seen, ...store.controls }, store.fields),
    [store, seen],
  ) as UseDrawer<Value>
}

/** Calls `listener` with the present frame, and then on every frame of any movement. It renders nothing. */
export function useDrawerFrame(listener: (frame: Frame) => void): void {
  const driver = useDriver('useDrawerFrame()')
  const latest = useRef(listener)
  useCommitEffect(() => void (latest.current = listener))
  useCommitEffect(() => {
    latest.current(driver.frame)
    return driver.onFrame((frame) => latest.current(frame))
  }, [driver])
}

/** Whether this drawer is open with none above it. */
export const useIsTopDrawer = (): boolean => useField(useDriver('useIsTopDrawer()'), 'isTop')

/** How many px of the page the on-screen keyboard covers while this drawer is on screen. */
export const useKeyboardHeight = (): number => useField(useDriver('useKeyboardHeight()'), 'keyboardHeight')

/** Which end of its content Body shows. */
export const useScrollEdge = (): ScrollEdge => useField(useDriver('useScrollEdge()'), 'scrollEdge')
