import type { Frame, ScrollEdge } from '@drawer/dom'
import { onCleanup, onMount, type Accessor } from 'solid-js'
import { useShared, type DrawerSignals } from './context'

/** The nearest Root's drawer. */
export const useDrawer = <Value = unknown>() => useShared('useDrawer()').drawer as DrawerSignals<Value>

/** Calls `listener` with the present frame, and then on every frame of any movement. It renders nothing. */
export function useDrawerFrame(listener: (frame: Frame) => void): void {
  const { driver } = useShared('useDrawerFrame()')
  onMount(() => {
    listener(driver.frame)
    onCleanup(driver.onFrame((frame) => listener(frame)))
  })
}

/** Whether this drawer is open with none above it. */
export const useIsTopDrawer = (): Accessor<boolean> => useShared('useIsTopDrawer()').drawer.isTop

/** How many px of the page the on-screen keyboard covers while this drawer is on screen. */
export const useKeyboardHeight = (): Accessor<number> =>
  useShared('useKeyboardHeight()').drawer.keyboardHeight

/** Which end of its content Body shows. */
export const useScrollEdge = (): Accessor<ScrollEdge> => useShared('useScrollEdge()').drawer.scrollEdge
