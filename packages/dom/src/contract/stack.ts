import type { Axis, Frame } from '@drawer/core'
import type { DrawerController } from './types'

/** An open drawer, of any framework. */
export type OpenDrawer<Value = unknown> = Pick<
  DrawerController<Value>,
  'id' | 'state' | 'open' | 'close' | 'snapTo' | 'snapToIndex' | 'subscribe'
>

/**
 * All that one drawer knows of another. The other may come from another copy of this library, so a field that goes or
 * changes its meaning needs a new version in `platform/page-wide.ts`.
 */
export interface StackEntry {
  readonly controller: OpenDrawer
  /** The drawer whose Root this one's is inside. */
  readonly parent: StackEntry | undefined
  /** How it is at this instant. */
  read(): Standing
  /** Tells it that the stack has changed. */
  refresh(): void
}

export interface Standing {
  content: HTMLElement | undefined
  overlay: HTMLElement | undefined
  open: boolean
  /** Whether it holds the page. */
  modal: boolean
  axis: Axis
  frame: Frame
  /** How many px show at its stop. */
  shown: number
  scalesBackground: boolean
}
