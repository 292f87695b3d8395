import type { DrawerState, Frame, ScrollEdge } from '@drawer/dom'
import { onMount } from 'svelte'
import { getShared, type DrawerRunes } from './context.svelte.js'

type Current<Value> = { readonly current: Value }

function field<Key extends keyof DrawerState>(user: string, key: Key): Current<DrawerState[Key]> {
  const { drawer } = getShared(user)
  return {
    get current() {
      return drawer[key]
    },
  }
}

/** The nearest Root's drawer. */
export const useDrawer = <Value = unknown>() => getShared('useDrawer()').drawer as DrawerRunes<Value>

/** Calls `listener` with the present frame, and then on every frame of any movement. It renders nothing. */
export function useDrawerFrame(listener: (frame: Frame) => void): void {
  const { driver } = getShared('useDrawerFrame()')
  onMount(() => {
    listener(driver.frame)
    return driver.onFrame((frame) => listener(frame))
  })
}

/** Whether this drawer is open with none above it. */
export const useIsTopDrawer = (): Current<boolean> => field('useIsTopDrawer()', 'isTop')

/** How many px of the page the on-screen keyboard covers while this drawer is on screen. */
export const useKeyboardHeight = (): Current<number> => field('useKeyboardHeight()', 'keyboardHeight')

/** Which end of its content Body shows. */
export const useScrollEdge = (): Current<ScrollEdge> => field('useScrollEdge()', 'scrollEdge')
