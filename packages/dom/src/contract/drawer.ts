import type * as Core from '@drawer/core'
import type { AnyPartName, PartOptions } from './part'
import type { StackEntry } from './stack'
import type { Stage } from './stage'
import type { ContentOptions, DrawerController, DrawerOptions, DrawerState } from './types'

/** What set off a change. */
export interface Cause {
  event?: Event | undefined
  trigger?: HTMLElement | undefined
}

/** What a drawer is about, and the Trigger that said so. */
export interface Subject {
  value?: unknown
  trigger?: HTMLElement | undefined
}

/** The fields of the state that only the page can tell. */
export type Sensed = Pick<DrawerState, 'keyboardHeight' | 'scrollEdge'>

/** The options as they apply on this screen. */
export interface Options extends DrawerOptions {
  open?: boolean | undefined
  snapPoints?: readonly Core.SnapPoint[] | undefined
  /** Says that `onDismissAttempt` only relays to listeners, and knows of none. Back is not held for it. */
  unheard?: boolean
  /** Whether the adapter works the snap points out itself, and tells of a bad one in its user's terms. */
  checksLengths?: boolean
}

/** One drawer, on screen or not. It is read-only: each field has one owner, in the engine. */
export interface Drawer {
  /** What the ids of its parts begin with. */
  readonly baseId: string
  /** What users hold. */
  readonly controller: DrawerController
  /** Phase and position as of this instant, and the commands that change them. Give those inside `act`. */
  readonly core: Omit<Core.DrawerController, 'setOptions' | 'subscribe' | 'destroy'>
  readonly options: Options
  /** As users were last told. Inside `act`, `core.state` may be ahead of it. */
  readonly state: DrawerState
  readonly axis: Core.Axis
  /** The element of each part; the latest, where there are several. */
  readonly parts: Readonly<Partial<Record<AnyPartName, HTMLElement>>>
  /** Every element of one part, with its options. */
  attached(name: AnyPartName): { element: HTMLElement; options: PartOptions }[]
  readonly subject: Readonly<Subject>
  /** Asks to open, about `value`. An open drawer takes the value in place. */
  openAbout(value: unknown): void
  /** Asks to close if the `closeOn` option for that reason is on, and otherwise tells `onDismissAttempt`. */
  dismiss(reason: 'escape' | 'back' | 'outside', event?: Event): void
  /** Content's options, which the other parts follow too. */
  readonly look: ContentOptions
  /** What was pressed to open it, or else what had focus. */
  readonly opener: HTMLElement | null
  /** What has had focus since, in order. A menu that closes as the drawer opens puts it on its own button. */
  readonly focusTrail: ReadonlySet<HTMLElement | null>
  /** The element that it was portalled into, if the user chose one. */
  readonly container: Element | undefined
  /** Itself, as other drawers see it. */
  readonly entry: StackEntry
  /** There while Content is on screen. */
  readonly stage: Stage | undefined
  /** The stop that it rests at or is heading for. */
  currentStop(): Core.Stop
  /** How many px will show once it has come to rest. */
  target(): number
  /** What set off the `act` that is running. */
  cause(): Cause
  /** Runs calls on `core` with its clock up to date, then shows the outcome. */
  act(command?: () => void, cause?: Cause): void
  /** Brings attributes and features up to date, after a change that `core` knows nothing of. */
  refresh(changes?: Partial<Sensed>): void
}
