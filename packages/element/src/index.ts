import { DrawerSheetElement } from './element'

export { drawers, interpolate, pushDrawer } from '@drawer/dom'
export type {
  Direction,
  DismissAttemptDetails,
  DrawerState,
  FollowerStyles,
  Frame,
  OpenChangeReason,
  Phase,
  PushedDrawer,
  PushedProps,
  PushOptions,
  SnapPoint,
  Variant,
  ViewNavigation,
} from '@drawer/dom'
export type {
  OpenChangeDetail,
  PathChangeDetail,
  SheetEventMap,
  SheetOptions,
  SnapChangeDetail,
} from './types'
export type { SheetAttributes } from './jsx'
export { DrawerSheetElement }

declare global {
  interface HTMLElementTagNameMap {
    'drawer-sheet': DrawerSheetElement
  }
}

// A server has no registry, and a second copy of this package leaves the first one's element alone.
if (typeof customElements !== 'undefined' && !customElements.get('drawer-sheet'))
  customElements.define('drawer-sheet', DrawerSheetElement)
