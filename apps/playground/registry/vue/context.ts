import { inject, provide, type InjectionKey, type ShallowRef } from 'vue'
import type { ContentLink } from '../shared/ask'

/** What a Drawer shares with its parts. */
export interface RootContext {
  snaps(): boolean
  darkens(): boolean
  showSwipeHandle(): boolean | undefined
  content: ShallowRef<(ContentLink & { trapFocus(): boolean | undefined }) | undefined>
}

const KEY: InjectionKey<RootContext> = Symbol('drawer')

export const provideRoot = (root: RootContext) => provide(KEY, root)

export const findRoot = () => inject(KEY, undefined)
