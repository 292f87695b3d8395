import type {
  BodyOptions,
  ContentOptions,
  DismissAttemptDetails,
  DrawerOptions,
  OpenChangeReason,
  PathChangeReason,
  Phase,
  SnapChangeReason,
  SnapPoint,
  ViewsOptions,
} from '@drawer/dom'

/** The options of `<drawer-sheet>`: each is a property, and in kebab case an attribute, unless it is a callback. */
export interface SheetOptions
  extends
    Omit<DrawerOptions, 'id' | 'defaultOpen'>,
    Omit<ContentOptions, 'unstyled'>,
    BodyOptions,
    ViewsOptions {
  /** Whether it is open. It follows the drawer, and setting it fires no `openchange`. @default false */
  open?: boolean | undefined
  /** Whether a sheet that starts open plays its entrance. @default false */
  appear?: boolean | undefined
  /** The point to move to, and to open at. Setting it fires no `snapchange`. @default defaultSnapPoint */
  snapPoint?: SnapPoint | null | undefined
  /** The views to move to, and to open at. Setting it fires no `pathchange`. @default defaultPath */
  path?: readonly string[] | undefined
  /** Whether to leave out the look of all parts, or a list of those to leave it out of. @default false */
  unstyled?: boolean | readonly SheetPart[] | undefined
  /** The dialog's accessible name. @default the `title` slot, or else the first heading inside */
  label?: string | undefined
  /** An ancestor, or a selector for one, that it is confined to. @default the viewport */
  container?: Element | string | null | undefined
  /** Whether it has an Overlay. @default true */
  overlay?: boolean | undefined
  /** Whether it has a Handle. @default true */
  handle?: boolean | undefined
  /** Whether the default slot is inside a Body. Turn it off to bring your own scroller. @default true, unless it holds views */
  body?: boolean | undefined
  /** Whether it has a Close in its corner, or one that floats beside it. @default false */
  closeButton?: boolean | 'floating' | undefined
  /** The accessible name of that Close. @default 'Close' */
  closeLabel?: string | undefined
  /** The accessible name of Handle. @default 'Resize' with snap points, or else 'Dismiss' */
  handleLabel?: string | undefined
  /** Whether a swipe from the screen's edge pulls it out. @default false */
  swipeArea?: boolean | undefined
}

/** The parts of its shadow tree that have a look. */
export type SheetPart =
  'overlay' | 'content' | 'handle' | 'header' | 'title' | 'description' | 'body' | 'footer' | 'close'

/** The slots whose parts are there only while they are filled. */
export type SheetSlot = 'title' | 'description' | 'header' | 'footer'

export interface OpenChangeDetail {
  /** What is asked for. */
  open: boolean
  reason: OpenChangeReason
  /** The trigger or close button that was pressed, if one was. */
  trigger: HTMLElement | undefined
  /** What `close` was given, or the close button's value. */
  result: unknown
  /** The browser event behind the change, if there was one. */
  event: Event | undefined
}

export interface SnapChangeDetail {
  /** The point that is asked for. */
  point: SnapPoint
  /** Its place in `snapPoints`. */
  index: number
  reason: SnapChangeReason
}

export interface PathChangeDetail {
  /** The path that is asked for. */
  path: string[]
  reason: PathChangeReason
  /** The browser event behind the change, if there was one. */
  event: Event | undefined
}

/** The events of `<drawer-sheet>`. None bubbles, so a sheet inside a sheet is not mistaken for it. */
export interface SheetEventMap extends HTMLElementEventMap {
  /** Before it opens or closes. `preventDefault()` refuses the change. */
  openchange: CustomEvent<OpenChangeDetail>
  /** Before it heads for another snap point. `preventDefault()` refuses the change. */
  snapchange: CustomEvent<SnapChangeDetail>
  /** Before it shows another view. `preventDefault()` refuses the change. */
  pathchange: CustomEvent<PathChangeDetail>
  /** A swipe, Escape, Back or an outside press would have closed it, but its `close-on` option is off. */
  dismissattempt: CustomEvent<DismissAttemptDetails>
  /** The entrance has ended. `trigger` is the one that was pressed, if one was. */
  opened: CustomEvent<{ trigger: HTMLElement | undefined }>
  /** The exit has ended. `trigger` is the close button that was pressed, if one was. */
  closed: CustomEvent<{ result: unknown; trigger: HTMLElement | undefined }>
  /** The phase has changed. */
  phasechange: CustomEvent<{ phase: Phase }>
}
