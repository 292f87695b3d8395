import type * as Core from '@drawer/core'

/** Directions by media query. The first that matches wins, and `default` applies when none does. */
export type ResponsiveDirection = Readonly<Record<string, Core.Direction>>

/** A list of snap points. `null` and `false` are none, as `wide && [0.5, 1]` may give. */
export type SnapPointList<Point = Core.SnapPoint> = readonly Point[] | null | false

/** Lists of snap points by media query. The first that matches wins, and `default` applies when none does. */
export type ResponsiveSnapPoints<Point = Core.SnapPoint> = Readonly<Record<string, SnapPointList<Point>>>

/** An element, a selector, a function that returns either, or `false` to leave focus alone. */
export type FocusTarget =
  HTMLElement | string | false | null | (() => HTMLElement | string | false | null | undefined)

/** Where a Portal renders: an element, a shadow root or a selector. */
export type PortalContainer = Element | ShadowRoot | string | null | undefined

/** Which end of its content a scroller shows. */
export type ScrollEdge = 'start' | 'middle' | 'end'

/** A look from `@drawer/dom/theme.css`. */
export type Variant = 'default' | 'floating' | 'sheet' | 'fullscreen' | 'sidebar' | 'dialog' | 'minimal'

/** A gesture that is about to begin. */
export interface GestureStart {
  /** The element under the pointer. */
  target: Element
  /** The position of the innermost scroller around it along the drawer's axis; 0 if there is none. */
  scrollTop: number
  scrollLeft: number
}

export interface OpenChangeDetails extends Core.OpenChangeDetails {
  /** The browser event behind the change, if there was one. */
  event: Event | undefined
  /** The Trigger or Close that was pressed, if one was. */
  trigger: HTMLElement | undefined
}

/** A try at closing a drawer in a way that is turned off. */
export interface DismissAttemptDetails {
  reason: 'swipe' | 'escape' | 'back' | 'outside'
  /** The browser event behind it, if there was one. */
  event: Event | undefined
}

/** Every option may change while the drawer is open, and `undefined` means its default. */
export interface DrawerOptions extends Omit<
  Core.DrawerOptions,
  'open' | 'direction' | 'snapPoints' | 'draggable' | 'onOpenChange' | 'onDismissAttempt'
> {
  /** Whether it is open, when you control that. `null` is closed. */
  open?: boolean | null | undefined
  /** Content's id, by which `drawers.get` finds it. Read once. @default generated */
  id?: string | undefined
  /** Called once for each change that the drawer asks for, and not when `open` itself changes. */
  onOpenChange?: ((open: boolean, details: OpenChangeDetails) => void) | undefined
  /** Called once when a swipe, Escape, Back or an outside press would have closed it, but its `closeOn` option is off. */
  onDismissAttempt?: ((details: DismissAttemptDetails) => void) | undefined
  /** `bottom`, `top`, `left`, `right`, `start` or `end` (by the writing direction), or `center`; or these by media query. @default 'bottom' */
  direction?: Core.Direction | ResponsiveDirection | undefined
  /** The places where it rests, in any order, at most 100; or such lists by media query. `0` is skipped, and `center` ignores them all. */
  snapPoints?: SnapPointList | ResponsiveSnapPoints | undefined
  /** A media query outside which it closes and will not open. */
  media?: string | undefined
  /** Whether Escape and Back close it. @default dismissible */
  closeOnEscape?: boolean | undefined
  /** Whether opening adds an entry to the history, so that the browser's Back closes it. @default false */
  history?: boolean | undefined
  /** Whether a press on Overlay, or on the inert page, closes it. @default dismissible */
  closeOnOutsideClick?: boolean | undefined
  /** Whether it can be dragged, or a function that is asked as each gesture begins. @default true */
  draggable?: boolean | ((gesture: GestureStart) => boolean) | undefined
  /** Whether only Handle starts a drag. @default false */
  handleOnly?: boolean | undefined
  /** Whether a swipe on a list raises the drawer to its top point before the list scrolls. @default true */
  expandToScroll?: boolean | undefined
  /** Whether `[data-drawer-background]` recedes; `{ from }` starts that at a progress from 0 to 1. @default false */
  scaleBackground?: boolean | { from?: number | undefined } | undefined
  /** Whether the page is kept from scrolling. @default modal */
  lockScroll?: boolean | undefined
  /** Whether Tab stays inside. @default modal */
  trapFocus?: boolean | undefined
  /** What gets focus on opening. @default `[autofocus]` inside, or else Content */
  initialFocus?: FocusTarget | undefined
  /** What gets focus on closing. @default what had it before */
  finalFocus?: FocusTarget | undefined
  /** Whether it keeps itself, and the focused field, above the on-screen keyboard. @default true */
  avoidKeyboard?: boolean | undefined
  /** Whether `--drawer-progress` is kept up to date on Content and Overlay. @default false */
  exposeProgress?: boolean | undefined
}

declare const valueType: unique symbol

/**
 * A drawer's `id` that also carries the type of its value, to Trigger's `for` and to `drawers`.
 *
 * @example const product: DrawerId<Product> = 'product'
 */
export type DrawerId<Value = unknown> = string & { readonly [valueType]?: Value }

export interface DrawerState<Value = unknown> extends Core.DrawerState {
  /** What it is about: the `value` of the Trigger, or of the call, that opened it. It stays through the exit. */
  readonly value: Value | undefined
  /** Whether it is on screen: open, on its way out, or being pulled in. */
  readonly present: boolean
  /** The edge that `direction` comes to now. */
  readonly direction: Core.Edge | 'center'
  /** Whether it is open and modal, given `modal` and `modalFrom`. */
  readonly modal: boolean
  /** How many open drawers are above it. */
  readonly depth: number
  /** Whether it is open with none above it. */
  readonly isTop: boolean
  /** How many px of the page the on-screen keyboard covers while the drawer is on screen. */
  readonly keyboardHeight: number
  /** Which end of its content Body shows. */
  readonly scrollEdge: ScrollEdge
}

/** Core's controller, for a drawer in a page. */
export interface DrawerController<Value = unknown> extends Omit<
  Core.DrawerController,
  'state' | 'subscribe' | 'setOptions' | 'frameAt'
> {
  /** Content's id. */
  readonly id: string
  /** The same object until something in it changes. */
  readonly state: DrawerState<Value>
  /** Calls `listener` after each change of `state`. Returns the undo. */
  subscribe(listener: (state: DrawerState<Value>) => void): () => void
  /** Calls `listener` on every frame of any movement. Returns the undo. */
  onFrame(listener: (frame: Core.Frame) => void): () => void
  /** Changes the given options and keeps the others. `undefined` restores a default. */
  setOptions(options: DrawerOptions): void
}

export interface ContentOptions {
  /** A look from `@drawer/dom/theme.css`. */
  variant?: Variant | undefined
  /** Whether to leave out its look and keep only what makes it work. It is the default of all its parts. @default false */
  unstyled?: boolean | undefined
}

export interface BodyOptions {
  /** Whether it scrolls, or a function of the drawer's state that says so. @default true */
  scrollable?: boolean | ((state: DrawerState) => boolean) | undefined
}

export interface CloseOptions {
  /** The value that `onOpenChange` gets as `result`. */
  result?: unknown
}

export interface TriggerOptions<Value = unknown> {
  /** What the drawer is about when this Trigger opens it. It becomes `state.value`. */
  value?: NoInfer<Value> | undefined
  /** The `id` of the Root to open, which need not be around it. @default the nearest Root */
  for?: DrawerId<Value> | undefined
}

/** An element's styles at one frame. The compositor plays `opacity`, `translate`, `scale`, `rotate` and `transform`. */
export type FollowerStyles = (frame: Core.Frame) => Readonly<Record<string, string | number | undefined>>

export interface FollowerOptions {
  /** Its styles, as a function of the frame alone: it is asked ahead of time, and not as the drawer moves. */
  styles: FollowerStyles
}

/** A drawer that elements can follow with no Follower component. */
export interface Following {
  /** Moves an element in step with the drawer, as a Follower does. Returns the undo. */
  follow(element: HTMLElement, styles: FollowerStyles): () => void
}
