import { missingRoot, type Drawer } from '@drawer/dom/internal'
import { createContext, useContext } from 'react'
import type { DialogProps } from './types'

/** vaul asks for these on Content, where our options for them are on Root. */
export interface ContentLink {
  drawer: Drawer
  /** `false` leaves focus alone, and `null` to our default. */
  initialFocus(): false | null
  finalFocus(): false | null
  /** Calls `onCloseAutoFocus` if this close has not, because focus had left the drawer by itself. */
  onClosed(): void
  /** Whether Content's handlers have prevented the press outside that this click ends. */
  refuses(click: Event): boolean
}

export interface Shared {
  props: DialogProps
  /** Whether it is a NestedRoot. */
  pushesParent: boolean
  /** False for as long as it has been open from the start. */
  animates: boolean
  link: { current: ContentLink | undefined }
}

export const SharedContext = /* @__PURE__ */ createContext<Shared | null>(null)

/** Whether the Portal around a part has `forceMount`. */
export const ForcedContext = /* @__PURE__ */ createContext(false)

export const useShared = (user: string) => useContext(SharedContext) ?? missingRoot(`vaul's ${user}`)
