import type { Frame } from '@drawer/core'
import type { Placement } from '@drawer/core/internal'
import type { Offers, Stage } from './stage'

/** One thing that a drawer does while it is on screen. */
export interface Feature {
  /** It runs while this is truthy, and starts afresh when the value changes. Without it, it always runs. */
  when?(stage: Stage): unknown
  start(stage: Stage): Running
}

/** A feature's hooks, in the order in which the engine calls them. Each is called on all features before the next. */
export interface Running {
  /** What it tells other features, as `stage.offers`. */
  offers?: Offers
  /** A measurement is about to begin. All is still laid out as it was. */
  beforeMeasure?(): void
  /** Prepares Content for being measured, and amends the room that it has. `undo` runs before the next time. */
  fit?(room: Readonly<Room>): (Partial<Room> & { undo?: () => void }) | undefined
  /** Amends the measurement before core gets it. */
  adjust?(measurement: Placement): Placement
  /** Core has the measurement. */
  measured?(): void
  /**
   * In place of those four, where only the content has changed and the engine can tell the outcome: Body will be that
   * tall. What it returns is called once core has the measurement. To save a layout, that writes before it reads.
   */
  refit?(bodyHeight: number): () => void
  /** The state, the options, the parts or the stack have changed. A pointer move is no such change. */
  update?(): void
  /** What follows the drawer as it moves. Asked for after a measurement, a change of the stack, or `redraw`. */
  tracks?(): Track[]
  /** Called on each move of a drag, so it must be cheap. `reach` is the most px that will show before the next call. */
  paint?(frame: Frame, reach: number): void
  /** Whether `paint` must also be called on each frame of the move that the compositor is playing. */
  wantsFrames?(): boolean
  stop?(): void
}

/** The space that a drawer is fitted into, in px along its axis. */
export interface Room {
  /** How far Content stands off its edge. */
  gap: number
  /** The least that any snap point must show. */
  minimum: number
  /** The box that it is confined to, in place of the window. */
  container?: Element
  /** What shows of the page, where that is less than all of it. */
  viewport?: number | undefined
  /** Whether Content has been moved in from the page's edges, to keep to what shows. */
  lifted?: boolean
}

/** How one element follows the drawer. */
export interface Track {
  element: HTMLElement
  /** The styles that change with the frame: only properties that the compositor can play. */
  at(frame: Frame): Record<string, string>
  /** Between the stops, `at` must change evenly with the px shown, but for a bend at each of these amounts. */
  bends?: number[]
  /** Makes it a track of only those moves that start from such a frame. It leaves no style, and may animate any. */
  onlyFrom?(frame: Frame): boolean
  /** The styles that it needs for as long as it follows. */
  fixed?: Record<string, string>
  /** Prepares the element for as long as it moves. Returns the undo. */
  whileMoving?(): () => void
}
