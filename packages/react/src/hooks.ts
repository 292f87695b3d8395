import type { DrawerState, Frame, ScrollEdge, SnapPoint } from '@drawer/dom'
import { useMemo, useRef, useSyncExternalStore } from 'react'
import { useCommitEffect, useDriver, useField } from './context'

/** The drawer's state, and ways to change it. */
export interface UseDrawer extends DrawerState {
  /** Asks to open or close. */
  setOpen(open: boolean): void
  /** Asks to close, and hands `result` to `onOpenChange`. */
  close(result?: unknown): void
  /** Asks for one of the snap points. */
  snapTo(point: SnapPoint): void
}

/** The nearest Root's drawer. The component renders again only for the fields that it has read. */
export function useDrawer(): UseDrawer {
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
      setOpen: (open: boolean) => (open ? driver.open() : driver.close()),
      snapshot: () =>
        [...read].some((key) => seen[key] !== driver.state[key]) ? (seen = driver.state) : seen,
    }
  }, [driver])

  const seen = useSyncExternalStore(driver.subscribe, store.snapshot, store.snapshot)
  return useMemo(() => {
    const actions = { setOpen: store.setOpen, close: driver.close, snapTo: driver.snapTo }
    return Object.defineProperties({ ...seen, ...actions }, store.fields)
  }, [driver, store, seen])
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
