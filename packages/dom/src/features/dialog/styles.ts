// Content and Overlay are restyled on each move of a drag, so their rules avoid `:has` and keep `var()` rare.
import {
  at,
  body,
  byEdge,
  bySide,
  content,
  footer,
  header,
  layer,
  overlay,
  ownVariable,
  placed,
  rule,
  safe,
  scrolling,
  styled,
} from '../../platform/css'

/** What the two need in order to work. */
const mechanics = () => [
  rule([content, overlay], 'pointer-events:auto'),
  rule(
    [content + placed, overlay + placed],
    // The zeros and `auto`s undo the browser's styles for <dialog> and [popover].
    'position:fixed;z-index:var(--drawer-z-index,var(--drawer-level,50));box-sizing:border-box;' +
      'width:auto;height:auto;margin:0;padding:0;border:0;color:inherit;background:none',
  ),
  rule(overlay, 'will-change:opacity;touch-action:pinch-zoom;-webkit-tap-highlight-color:transparent'),
  rule(overlay + placed, 'inset:0'),
  rule(content, 'will-change:transform'),
  rule(
    content + placed,
    'display:flex;flex-direction:column;max-width:100%;max-height:100%;outline:0;overflow:visible',
  ),
  rule(
    content + at('center') + placed,
    'inset:50% auto auto 50%;translate:-50% -50%;width:min(100% - 2rem,var(--drawer-width,var(--drawer-max-width,32rem)));' +
      `height:var(--drawer-height,auto);max-height:calc(100% - 2*max(1rem,${safe('top')},${safe('bottom')}))`,
  ),
  byEdge(({ edge, free, size, inset }) =>
    rule(
      content + at(edge) + placed,
      `inset:${inset};${size}:var(--drawer-size,var(--drawer-${size},${size === 'width' ? 'min(85%,24rem)' : 'auto'}));` +
        `max-${size}:calc(100% - ${safe(free)})`,
    ),
  ),
  rule([content + at('top') + placed, content + at('bottom') + placed], 'width:var(--drawer-width,auto)'),
  rule(scrolling + placed, 'overflow:auto;overscroll-behavior:contain'),
  rule([`${content}[hidden]`, `${overlay}[hidden]`], 'display:none!important'),
  rule(`${overlay}:not([data-modal])`, 'pointer-events:none!important'),
]

/** A plain look, so that a drawer with no CSS of its own is already one. */
const look = () => [
  rule(overlay + styled, 'background-color:var(--drawer-overlay,rgb(0 0 0/.4))'),
  // Each drawer of a stack adds its overlay to those below.
  rule(
    `[data-drawer-stacked]${overlay}${styled}`,
    // The first is invalid, and so gives way, until --drawer-stack-dim is set.
    '--_drawer-dim:rgb(0 0 0/var(--drawer-stack-dim));' +
      'background-color:var(--_drawer-dim,var(--drawer-overlay-stacked,rgb(0 0 0/.18)))',
  ),
  rule(
    content + styled,
    // A shadow does not show on a dark page, but the hairline does.
    'background-color:var(--drawer-background,Canvas);' +
      'box-shadow:var(--drawer-shadow,0 0 0 1px rgb(128 128 128/.2),0 0 24px rgb(0 0 0/.14))',
  ),
  ...['light', 'dark'].map((scheme) =>
    rule(`${content}[data-drawer-scheme=${scheme}]`, `color-scheme:${scheme};color:CanvasText`),
  ),
  rule(
    [content + at('top') + styled, content + at('bottom') + styled],
    'max-width:min(100%,var(--drawer-max-width,var(--drawer-width,40rem)))',
  ),
  rule(content + at('center') + styled, 'border-radius:var(--drawer-radius,16px)'),
  byEdge(({ edge, index }) => {
    const corners = bySide((_, corner) => ((corner - index + 4) % 4 > 1 ? 'var(--drawer-radius,16px)' : '0'))
    return rule(content + at(edge) + styled, `border-radius:${corners}`)
  }),
  `@media (forced-colors:active){${rule(content + styled, 'outline:1px solid')}}`,
]

export const dialogStyles = () =>
  ownVariable('size') + ownVariable('level') + layer(...mechanics(), ...look())

/** A Content whose text stands in it directly, with no part and no box of the user's to keep it from the edges. */
const loose =
  `:is(${scrolling},[data-drawer-unplaced]${content}:not(:has(${body})))${styled}` +
  `:has(>[data-drawer-title]:not([class],[style])):not(:has(>${header},>${footer}))`

export const titleStyles = () =>
  layer(
    rule(`[data-drawer-title]${styled}`, 'margin:0;font-size:1.125rem;font-weight:600;line-height:1.25'),
    // Outside `:where`, to win over Content's own rules in any order.
    `${loose}{padding:var(--drawer-padding,16px)}`,
    `${loose}${at('bottom')}:has(>[data-drawer-handle]){padding-top:0}`,
  )

export const descriptionStyles = () =>
  layer(rule(`[data-drawer-description]${styled}`, 'margin:4px 0 0;font-size:.9375em'))
