import { getContext, setContext } from 'svelte'
import type { ContentLink } from '../shared/ask.js'

/** What a Root shares with its parts. */
export interface RootContext {
  readonly container: HTMLElement | null | undefined
  readonly snaps: boolean
  readonly darkens: boolean
  readonly showSwipeHandle: boolean | undefined
  content?: ContentLink & { readonly trapFocus: boolean | undefined }
}

const KEY = Symbol('drawer')

export const setRoot = (root: RootContext) => setContext(KEY, root)

export const findRoot = () => getContext<RootContext | undefined>(KEY)
