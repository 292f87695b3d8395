import type { ComponentPropsWithoutRef, PointerEvent as ReactPointerEvent, ReactNode } from 'react'
import type { PartProps } from '../part'

/** A share of the window or of `container`, or a length such as `'148px'`. */
export type Point = number | string

export interface WithFadeFromProps {
  /** Where it rests, smallest first. Content is moved by the window's size less the point, and never resized. */
  snapPoints: Point[]
  /** The index of the point from which Overlay is opaque. @default the last */
  fadeFromIndex: number
}

export interface WithoutFadeFromProps {
  /** Where it rests, smallest first. Content is moved by the window's size less the point, and never resized. */
  snapPoints?: Point[]
  /** Needs `snapPoints`. */
  fadeFromIndex?: never
}

/** The props of Root and NestedRoot. */
export type DialogProps = {
  children?: ReactNode
  /** Whether it is open, when you control that. */
  open?: boolean
  /** Whether it starts open, with no entrance. @default false */
  defaultOpen?: boolean
  /** Called for each change that the drawer asks for, and not when `open` itself changes. */
  onOpenChange?: (open: boolean) => void
  /** Called just before `onOpenChange(false)`. */
  onClose?: () => void
  /** Called when an entrance or an exit has ended. */
  onAnimationEnd?: (open: boolean) => void
  /** The edge that it sits on. @default 'bottom' */
  direction?: 'top' | 'bottom' | 'left' | 'right'
  /** Whether Overlay is rendered and the page is held. @default true */
  modal?: boolean
  /** Whether anything but `open` can close it. That includes Close. @default true */
  dismissible?: boolean
  /** The share of its size past which a still release closes it. Unused with snap points. @default 0.25 */
  closeThreshold?: number
  /** Whether only Handle starts a drag. @default false */
  handleOnly?: boolean
  /** The current snap point, when you control that. */
  activeSnapPoint?: Point | null
  /** Called with each snap point that it asks for, and with the first one after it has closed. */
  setActiveSnapPoint?: (snapPoint: Point | null) => void
  /** Whether a release ends at most one point from where the drag began. @default false */
  snapToSequentialPoint?: boolean
  /** Called on each move of a drag, with a share from 0 (open) to 1 (closed). */
  onDrag?: (event: ReactPointerEvent<HTMLDivElement>, percentageDragged: number) => void
  /** Called when a drag ends, with whether the drawer means to stay open. */
  onRelease?: (event: ReactPointerEvent<HTMLDivElement>, open: boolean) => void
  /** Whether `[data-vaul-drawer-wrapper]` recedes. @default false */
  shouldScaleBackground?: boolean
  /** Whether the page is black behind the wrapper as it recedes. @default true */
  setBackgroundColorOnScale?: boolean
  /** Whether to leave the body's colour alone. @default false */
  noBodyStyles?: boolean
  /** Whether it keeps itself, and the focused field, above the on-screen keyboard. @default true */
  repositionInputs?: boolean
  /** Whether the on-screen keyboard makes it shorter, and leaves its top edge in place. @default false */
  fixed?: boolean
  /** Where Portal renders, and what snap points are measured against. @default the body, and the window */
  container?: HTMLElement | null
  /** Whether the first control gets focus on opening, and not Content. @default false */
  autoFocus?: boolean
  /** Not needed: a list hands a gesture to the drawer at its edge, with no waiting. */
  scrollLockTimeout?: number
  /** Not needed: the scroll lock follows `modal`. */
  disablePreventScroll?: boolean
  /** Not needed: the page's scroll position is never changed. */
  preventScrollRestoration?: boolean
  /** Not needed: any drawer may be inside another. NestedRoot is what makes the outer one recede. */
  nested?: boolean
} & (WithFadeFromProps | WithoutFadeFromProps)

export interface Presence {
  /** Keeps it in the DOM, hidden, while the drawer is closed. */
  forceMount?: true | undefined
}

export interface PortalProps extends Presence {
  children?: ReactNode
  /** Where to render. Snap points still go by Root's. @default Root's `container` */
  container?: Element | DocumentFragment | null | undefined
}

export type OverlayProps = PartProps<'div'> & Presence

export type PointerDownOutsideEvent = CustomEvent<{ originalEvent: PointerEvent }>
export type FocusOutsideEvent = CustomEvent<{ originalEvent: FocusEvent }>

export interface ContentHandlers {
  /** Called before focus moves in. Prevent it to choose what gets focus yourself. */
  onOpenAutoFocus?: ((event: Event) => void) | undefined
  /** Called before focus goes back. Prevent it to stop that. */
  onCloseAutoFocus?: ((event: Event) => void) | undefined
  /** Called for an Escape while it is the top layer. Prevent it to stay open. */
  onEscapeKeyDown?: ((event: KeyboardEvent) => void) | undefined
  /** Called for a press outside Content. Prevent it to stay open. */
  onPointerDownOutside?: ((event: PointerDownOutsideEvent) => void) | undefined
  /** Called when focus moves outside Content, which never closes it. */
  onFocusOutside?: ((event: FocusOutsideEvent) => void) | undefined
  /** Called after either of those two, with the same event. */
  onInteractOutside?: ((event: PointerDownOutsideEvent | FocusOutsideEvent) => void) | undefined
}

export type ContentProps = PartProps<'div'> &
  Presence &
  ContentHandlers & {
    /** Has no effect, as in vaul: a press outside always waits for its click. */
    deferPointerDownOutside?: boolean | undefined
  }

export type HandleProps = ComponentPropsWithoutRef<'div'> & {
  /** Whether a tap does nothing, in place of stepping through the snap points. @default false */
  preventCycle?: boolean
}
