import { at, byEdge, cramped, layer, rule } from '../../platform/css'

const fill = '[data-drawer-fill]'

export const fillStyles = () =>
  layer(
    rule(`${fill}:not(${cramped})`, 'content:"";position:absolute;z-index:-1', '::after'),
    // Only while it can be seen: in Chromium an `inherit` doubles the cost of restyling Content.
    rule(
      [`${fill}[data-drawer-overdrawn]`, `${fill}:not([data-depth="0"])`],
      'background:inherit',
      '::after',
    ),
    // It overlaps by a pixel, or a seam would show at fractional positions.
    byEdge(({ edge, free, size, inset }) =>
      rule(
        fill + at(edge),
        `inset:${inset};${edge}:auto;${free}:calc(100% - 1px);${size}:100vmax`,
        '::after',
      ),
    ),
  )
