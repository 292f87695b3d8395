import { at, byEdge, bySide, layer, rule, safe } from '../../platform/css'

const safeBorder = (direction: string, widths: string) =>
  rule(
    `[data-drawer-inset]${at(direction)}`,
    `border:solid transparent!important;border-width:var(--drawer-safe-area,${widths})!important`,
  )

export const safeAreaStyles = () =>
  layer(
    byEdge(({ edge, free }) =>
      safeBorder(
        edge,
        bySide((side) => (side === free ? '0' : safe(side))),
      ),
    ),
    safeBorder('center', '0'),
  )
