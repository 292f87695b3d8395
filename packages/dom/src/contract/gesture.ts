import type { PointerSample } from '@drawer/core'

/** Where a finger, a mouse or a pen came down. */
export interface Press {
  down: PointerSample
  /** The elements under the pointer, from its target out to Content, Overlay or SwipeArea. */
  path: HTMLElement[]
  touch: boolean
}

/** What a press goes on to do. */
export interface Gesture {
  /** Whether it has yet to be given an owner. */
  isUndecided(): boolean
  /** Whether it has moved something, which makes it no click. */
  dragged(): boolean
  /** Whether the browser must be kept from acting on the pointer. */
  blocks(): boolean
  /** `panning` says that the browser has begun a pan, which it is too late to prevent. */
  move(sample: PointerSample, panning?: boolean): void
  /** Ends it: at `time` by a release, or without one by a cancel. Returns the undo of what runs on. */
  end(time?: number): () => void
}
