import type { Frame } from '@drawer/dom'
import { onMounted } from 'vue'
import { useContext, type DrawerRefs } from './context'
import { useConnection } from './lifecycle'

/** The nearest Root's drawer. */
export const useDrawerContext = <Value = unknown>() =>
  useContext('useDrawerContext()').drawer as DrawerRefs<Value>

/** Calls `listener` with the present frame, and then on every frame of any movement. It renders nothing. */
export function useDrawerFrame(listener: (frame: Frame) => void): void {
  const { driver } = useContext('useDrawerFrame()')
  useConnection(onMounted, () => {
    listener(driver.frame)
    return driver.onFrame((frame) => listener(frame))
  })
}

/** Whether this drawer is open with none above it. */
export const useIsTopDrawer = (): DrawerRefs['isTop'] => useContext('useIsTopDrawer()').drawer.isTop

/** How many px of the page the on-screen keyboard covers while this drawer is on screen. */
export const useKeyboardHeight = (): DrawerRefs['keyboardHeight'] =>
  useContext('useKeyboardHeight()').drawer.keyboardHeight

/** Which end of its content Body shows. */
export const useScrollEdge = (): DrawerRefs['scrollEdge'] => useContext('useScrollEdge()').drawer.scrollEdge
