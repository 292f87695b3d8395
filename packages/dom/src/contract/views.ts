/** Why the views ask for another path. `back` is both the Back part and the system's Back. */
export type PathChangeReason = 'next' | 'back' | 'swipe' | 'escape' | 'api'

export interface PathChangeDetails {
  reason: PathChangeReason
  /** The browser event behind the change, if there was one. */
  event: Event | undefined
  /** Refuses the change. */
  cancel(): void
  /** Whether `cancel` has been called. */
  readonly cancelled: boolean
}

/** A path is the names of the views from the first to the one that shows, at most 100. */
export interface ViewsOptions {
  /** The path, when you control that. */
  path?: readonly string[] | undefined
  /** The path that it opens at, each time. @default the first View */
  defaultPath?: readonly string[] | undefined
  /** Called once for each change that the views ask for, and not when `path` itself changes. */
  onPathChange?: ((path: string[], details: PathChangeDetails) => void) | undefined
}

export interface ViewOptions {
  /** What paths and Next call it. */
  name: string
}

export interface NextOptions {
  /** The name of the View that it pushes. */
  to: string
}

/** Ways to move between a drawer's views. Each goes through `onPathChange`, which may refuse. */
export interface ViewControls {
  /** Shows a view on top of this one. */
  push(name: string): void
  /** Goes back one view. At the first it does nothing. */
  pop(): void
  /** Shows a view in place of this one, or a whole path in place of this one. */
  replace(to: string | readonly string[]): void
}

export interface ViewNavigation extends ViewControls {
  /** The same array until it changes. */
  readonly path: readonly string[]
}
