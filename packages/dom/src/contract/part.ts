import type { Drawer } from './drawer'
import type { Feature } from './feature'
import type { BodyOptions, CloseOptions, ContentOptions } from './types'

export type PartName =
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

/** Attribute values by name. `true` is one with no value, and `false` or `undefined` one that is absent. */
export type Attributes = Record<string, string | boolean | undefined>

export interface PartOptions extends ContentOptions, BodyOptions, CloseOptions {
  /** The adapter passes clicks to `click` itself, after users' handlers have had their chance to prevent them. */
  manualClick?: boolean | undefined
}

/** All that makes an element one part of a drawer. An adapter imports those that it renders, and so no others. */
export interface Part {
  name: PartName
  /** What its element should say about the drawer now. `look` is Content's options. */
  attributes?(drawer: Drawer, options: PartOptions, look: ContentOptions): Attributes
  /** On Content: attributes that all parts but Trigger get. */
  marks?: Attributes
  /** What a click on it means. It runs inside `act`. */
  press?(drawer: Drawer, options: PartOptions, event: MouseEvent): void
  /** Runs for as long as the element is attached, even while the drawer is closed. Returns the undo. */
  bind?(drawer: Drawer, element: HTMLElement): () => void
  /** What it adds to the drawer on screen. Content's come first. */
  features?: readonly Feature[]
}
