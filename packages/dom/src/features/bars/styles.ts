import {
  at,
  cramped,
  wrapper,
  footer,
  header,
  layer,
  ownVariable,
  rule,
  safe,
  scrolling,
  styled,
} from '../../platform/css'

export const barStyles = () =>
  ownVariable('bar') +
  layer(
    rule([header, footer], 'flex:none;position:relative;z-index:1'),
    // The bar that is held on the screen's edge covers the rows behind it.
    rule(
      [footer, `${at('top')} ${header}`],
      'background:inherit;border-radius:inherit;will-change:transform',
    ),
    rule('[data-drawer-moving]', 'background:var(--drawer-bar)'),
    rule('[data-drawer-backing]', 'border-radius:inherit'),
    rule('[data-drawer-backing=solid]', 'background:inherit'),
    rule(footer, 'margin-top:auto;border-top-left-radius:0;border-top-right-radius:0'),
    // Sticky is for a Content that scrolls. Otherwise it would stick to the viewport, where it ignores `translate`.
    rule(`${scrolling}:not(${cramped}) ${footer}`, 'position:sticky;bottom:0'),
    // The variable is the theme's: without it, a Close that floats beside the drawer goes back inside.
    rule(
      cramped,
      'overflow:hidden auto!important;overscroll-behavior:contain;--_drawer-beyond:initial!important',
    ),
    rule(`${cramped} ${wrapper}`, 'flex-shrink:0!important'),
    rule([`${at('bottom')} ${footer}`, `${at('top')} ${header}`], 'border-radius:0'),
    // Covers the rows that pass under a lifted Footer, down to the screen's edge.
    rule(
      `[data-drawer-inset]${at('bottom')} ${footer}`,
      `content:"";position:absolute;inset:100% 0 auto;height:${safe('bottom')};background:inherit`,
      '::after',
    ),
    rule(
      '[data-drawer-moving=covers]',
      'content:"";position:absolute;inset:100% 0 auto;height:100vh!important;background:inherit',
      '::after',
    ),
    rule([header + styled, footer + styled], 'padding:var(--drawer-padding,16px)'),
    rule(footer + styled, 'box-shadow:0 -1px rgb(128 128 128/.2)'),
  )
