import { DrawerSheetElement } from './element'

export { drawers, interpolate } from '@drawer/dom'
export type { Direction, DrawerState, Frame, OpenChangeReason, Phase, SnapPoint, Variant } from '@drawer/dom'
export type { OpenChangeDetail, SheetEventMap, SheetOptions, SnapChangeDetail } from './types'
export { DrawerSheetElement }

declare global {
  interface HTMLElementTagNameMap {
    'drawer-sheet': DrawerSheetElement
  }
}

// A server has no registry, and a second copy of this package leaves the first one's element alone.
if (typeof customElements !== 'undefined' && !customElements.get('drawer-sheet'))
  customElements.define('drawer-sheet', DrawerSheetElement)
