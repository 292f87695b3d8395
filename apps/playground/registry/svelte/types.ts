import type { DrawerContentProps, DrawerPortalProps, DrawerRootProps } from '@drawer/svelte'
import type { Point, VaulProps } from '../shared/options.js'

interface OwnRootProps extends VaulProps {
  /** Whether it is open, for `bind:open`. */
  open?: boolean
  /** The current snap point, for `bind:activeSnapPoint`. */
  activeSnapPoint?: Point | null
  /** Whether `[data-vaul-drawer-wrapper]` recedes. @default true */
  shouldScaleBackground?: boolean
  /** Whether what shows behind that is black. @default true */
  setBackgroundColorOnScale?: boolean
  /** The opposite of `setBackgroundColorOnScale`. @default false */
  noBodyStyles?: boolean
  /** The element to render into, which confines the drawer. */
  container?: HTMLElement | null
  /** Whether the first control gets focus on opening. @default false */
  autoFocus?: boolean
  /** Whether Content has a grip. @default true in a bottom drawer, and with `handleOnly` */
  showSwipeHandle?: boolean
  /** Called when the drawer changes its snap point. */
  onActiveSnapPointChange?: (point: Point | null) => void
  /** Called when the drawer closes itself. */
  onClose?: () => void
  /** Called on each move of a drag, with how far the overlay has faded, from 0 to 1. */
  onDrag?: (event: PointerEvent, percentageDragged: number) => void
  /** Called when a drag ends, with whether the drawer stays open. */
  onRelease?: (event: PointerEvent, open: boolean) => void
  /** The same as `onAnimationEnd`. */
  onOpenChangeComplete?: (open: boolean) => void
}

/** Accepted and ignored: they tune workarounds that this drawer does not have. */
interface IgnoredRootProps {
  nested?: boolean
  fixed?: boolean
  scrollLockTimeout?: number
  disablePreventScroll?: boolean
  preventScrollRestoration?: boolean
}

export type RootProps = OwnRootProps &
  IgnoredRootProps &
  Omit<DrawerRootProps, keyof OwnRootProps | 'snapPoint'>

export interface PortalProps extends DrawerPortalProps {
  /** An element or a selector to render into. The drawer keeps the whole screen. */
  to?: Element | DocumentFragment | string
  /** Whether to render in place. @default false */
  disabled?: boolean
}

type Behavior = 'close' | 'ignore' | 'defer-otherwise-close' | 'defer-otherwise-ignore'

/** Accepted and ignored. */
interface IgnoredContentProps {
  onFocusOutside?: (event: FocusEvent) => void
  preventOverflowTextSelection?: boolean
  restoreScrollDelay?: number | null
}

export interface ContentProps extends DrawerContentProps, IgnoredContentProps {
  /** The props of the Portal around it. */
  portalProps?: Omit<PortalProps, 'children'>
  /** Whether to stay in the DOM, hidden, while closed. @default false */
  forceMount?: boolean
  /** Whether Tab stays inside. @default modal */
  trapFocus?: boolean
  /** Whether Escape closes it. @default 'close' */
  escapeKeydownBehavior?: Behavior
  /** Whether a press outside closes it. @default 'close' */
  interactOutsideBehavior?: Behavior
  /** Called before Escape closes it. Prevent the event to stay open. */
  onEscapeKeydown?: (event: KeyboardEvent) => void
  /** Called before a press outside closes it. Prevent the event to stay open. */
  onInteractOutside?: (event: PointerEvent) => void
  /** Called before focus moves in. Prevent the event to move it yourself. */
  onOpenAutoFocus?: (event: Event) => void
  /** Called before focus goes back. Prevent the event to move it yourself. */
  onCloseAutoFocus?: (event: Event) => void
}
