import type { Frame } from '@drawer/core'
import type { Drawer } from './drawer'
import type { Gesture, Press } from './gesture'
import type { StackEntry } from './stack'

/** A drawer that is on screen, as its features see it. */
export interface Stage extends Drawer {
  readonly content: HTMLElement
  /** The distance that takes the fully shown drawer off screen. */
  readonly size: number
  readonly offers: Readonly<Offers>
  /** The drawers on screen in its document, lowest first. It is among them, and so are those on their way out. */
  stack(): StackEntry[]
  /** Whether a change of size is shown by stretching Content's box, and not by sliding it. */
  stretches(): boolean
  /** Whether that box is on its way to a new size. */
  isStretching(): boolean
  /** How many px longer than it was measured a frame draws that box. */
  stretchedBy(frame: Frame): number
  /** Has the drawer measured again. */
  remeasure(): void
  /** Has `tracks` asked for again, once the features have been updated. */
  redraw(): void
}

/** What one feature can tell another. Each is there while the feature that offers it runs. */
export interface Offers {
  layers?: Layers
  reserve?: Reserve
  views?: ViewStack
  /** Takes the gestures that are not the drawer's `own`, and passes on the rest. */
  shareGesture?(own: Gesture, press: Press): Gesture
  /** Takes one press of Back: for a popup above, for a view, or else for the drawer. */
  pressBack?(event: Event): void
  /** Hears of an Escape that is this drawer's, and may prevent it. */
  hearEscape?(event: KeyboardEvent): void
}

/** The screens inside a drawer. A change of their path runs each feature's `update`. */
export interface ViewStack {
  /** How many views are covered. */
  depth(): number
  /** Asks to go back one. Says whether there was one to go back to, even if that is then refused. */
  pop(reason: 'escape' | 'back', event?: Event): boolean
}

/** Where an element stands to a drawer. */
export type Place = 'behind' | 'inside' | 'above'

/** What else is on the page, behind the drawer or above it. */
export interface Layers {
  placeOf(element: HTMLElement): Place
  /** Whether a popup is on top, and has the first claim to Escape, Back and a press outside. */
  hasLayerAbove(): boolean
  /** Whether focus is in a popup or a toast above the drawer. */
  hasFocusAbove(): boolean
  /** Whether another library's dialog is open below the drawer. */
  isOverDialog(): boolean
  /** Whether a live region, a keep-active element or a layer above is outside Content. */
  hasLiveOutside(): boolean
  /** Says whether this drawer holds the page, for the next `syncInert`. */
  notePage(holds: boolean): void
  /** Makes inert what is behind the top modal drawer, and frees all else that was. */
  syncInert(): void
}

/** The room that is kept in a list for the part of the drawer that is off screen. */
export interface Reserve {
  /** The padding that Content itself has been given, which already moves what is laid out inside it. */
  onContent(): number
  /** Whether the list has been scrolled only to keep its rows on the screen's edge. */
  holdsList(): boolean
}
