import type { Drawer } from './drawer'
import type { Feature } from './feature'
import type { BodyOptions, CloseOptions, ContentOptions, FollowerOptions, TriggerOptions } from './types'
import type { NextOptions, ViewOptions } from './views'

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

export type ViewPartName = 'views' | 'view' | 'next' | 'back'

/** Also those that a bundle holds only if it imports them by name, or searches markup. */
export type AnyPartName = PartName | ViewPartName | 'follower'

/** Attribute values by name. `true` is one with no value, and `false` or `undefined` one that is absent. */
export type Attributes = Record<string, string | boolean | undefined>

export interface PartOptions
  extends
    ContentOptions,
    BodyOptions,
    CloseOptions,
    TriggerOptions,
    Partial<FollowerOptions & ViewOptions & NextOptions> {
  /** The adapter passes clicks to `click` itself, after users' handlers have had their chance to prevent them. */
  manualClick?: boolean | undefined
}

/** All that makes an element one part of a drawer. An adapter imports those that it renders, and so no others. */
export interface Part {
  name: AnyPartName
  /** What its element should say about the drawer now. `look` is Content's options. A first render has no element. */
  attributes?(drawer: Drawer, options: PartOptions, look: ContentOptions, element?: HTMLElement): Attributes
  /**
   * For a part that may come by the thousand: all that its attributes rest on, in one cheap value. They are written only
   * when it changes, and nothing else about the drawer may depend on how many there are.
   */
  summary?(drawer: Drawer, options: PartOptions, element: HTMLElement): unknown
  /** Whether another part's element does not count for now, as in a view that is covered. */
  setsAside?(drawer: Drawer, element: HTMLElement): boolean
  /** On Content: attributes that all parts but Trigger get. */
  marks?: Attributes
  /** What a click on it means. It runs inside `act`. */
  press?(drawer: Drawer, options: PartOptions, event: MouseEvent): void
  /** Runs for as long as the element is attached, even while the drawer is closed. Returns the undo. */
  bind?(drawer: Drawer, element: HTMLElement): () => void
  /** As `bind`, for a part that also has to hear of each change of the drawer or of its own options. */
  watch?(drawer: Drawer, element: HTMLElement): { update(options: PartOptions): void; stop(): void }
  /** What it adds to the drawer on screen. Content's come first. */
  features?: readonly Feature[]
}
