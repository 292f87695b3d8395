import type * as Core from '@drawer/core'
import type {
  BodyOptions,
  CloseOptions,
  ContentOptions,
  DrawerController,
  DrawerOptions,
  DrawerState,
} from '../types'
import type { Track } from '../layout/tracks'

export type Part =
  | 'trigger'
  | 'overlay'
  | 'content'
  | 'handle'
  | 'header'
  | 'body'
  | 'footer'
  | 'title'
  | 'description'
  | 'close'
  | 'swipe-area'

export interface PartOptions extends ContentOptions, BodyOptions, CloseOptions {
  /** The adapter passes clicks to `click` itself, after users' handlers have had their chance to prevent them. */
  manualClick?: boolean | undefined
  /** On Content: placement and inner layout are the user's alone. */
  bare?: boolean | undefined
  /** On Content: amends each measurement, for a geometry other than ours. */
  adjust?: ((measurement: Core.Measurement) => Core.Measurement) | undefined
  /** On Content: hears of an Escape that is this drawer's, and may prevent it. */
  onEscape?: ((event: KeyboardEvent) => void) | undefined
  /** On Content: how a drawer below recedes, if not in our way. */
  recede?: ((below: Instance) => Track | undefined) | undefined
  /** On Content: another page to scale, and whether what is behind it turns dark. */
  background?: { selector: string; backdrop: boolean } | undefined
}

/** What set off a change. */
export interface Cause {
  event?: Event | undefined
  trigger?: HTMLElement | undefined
}

/** One drawer, as the modules of this package see it. */
export interface Instance {
  readonly core: Core.DrawerController
  readonly controller: DrawerController
  readonly parent: Instance | undefined
  options: DrawerOptions
  /** Whether it is mounted. */
  connected: boolean
  state: DrawerState
  axis: Core.Axis
  /** The element of each part; the latest, where there are several. */
  readonly parts: Partial<Record<Part, HTMLElement>>
  contentOptions: PartOptions
  /** What had focus when it opened. */
  opener: HTMLElement | null
  /** The element that it was portalled into, if the user chose one. */
  container: Element | undefined
  /** What is laid out in the page while it is on screen. */
  scene: Scene | undefined
  readonly listeners: Set<(state: DrawerState) => void>
  readonly frameListeners: Set<(frame: Core.Frame) => void>
  /** What set off the `act` that is running. */
  cause(): Cause
  /** Runs calls on `core` with its clock up to date, then shows the outcome. */
  act(command?: () => void, cause?: Cause): void
  /** Brings attributes and effects up to date, after a change that `core` knows nothing of. */
  refresh(changes?: Partial<Pick<DrawerState, 'keyboardHeight' | 'scrollEdge'>>): void
  /** Whether someone needs a call on every frame. */
  wantsFrames(): boolean
}

export interface Scene {
  /** Tells core how far the compositor has got. */
  catchUp(): void
  /** Follows a change of state, options, parts or stack. */
  update(): void
  paint(): void
  /** Whether the list has been scrolled only to keep its rows on the screen's edge. */
  holdsList(): boolean
  /** Gives the page back. */
  stop(): void
}
