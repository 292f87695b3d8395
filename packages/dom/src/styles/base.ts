// Every rule has no specificity and sits in a sublayer of `base`, so users' classes win, under Tailwind 3 and 4
// too. Resets win as well, so nothing that has to work rests on a margin or a padding.
// Content and Overlay are restyled on each move of a drag, so their rules avoid `:has` and keep `var()` rare.

const content = '[data-drawer-content]'
const overlay = '[data-drawer-overlay]'
const handle = '[data-drawer-handle]'
const header = '[data-drawer-header]'
const body = '[data-drawer-body]'
const footer = '[data-drawer-footer]'
const swipeArea = '[data-drawer-swipe-area]'
const scrolling = '[data-drawer-scrolls]'
const fill = '[data-drawer-fill]'
const placed = ':not([data-drawer-bare])'
const styled = ':not([data-unstyled])'
const sideways = ':is([data-direction=left],[data-direction=right])'
const at = (direction: string) => `[data-direction=${direction}]`
const safe = (side: string) => `env(safe-area-inset-${side},0px)`
const safeBorder = (widths: string) =>
  `border:solid transparent!important;border-width:var(--drawer-safe-area,${widths})!important`

/** One `:where` for each selector: Chromium tries a list inside one on every element of the page. */
const rule = (selectors: string | string[], declarations: string, pseudo = '') =>
  `${[selectors].flat().map((selector) => `:where(${selector})${pseudo}`)}{${declarations}}`

/** Clockwise, as in CSS shorthands. */
const SIDES = ['top', 'right', 'bottom', 'left']

function edgeRules(edge: string, index: number) {
  const free = SIDES[(index + 2) % 4]!
  const size = index % 2 ? 'width' : 'height'
  const bySide = (value: (side: string, index: number) => string) => SIDES.map(value).join(' ')
  const inset = bySide((side) => (side === free ? 'auto' : '0'))
  const corners = bySide((_, corner) => ((corner - index + 4) % 4 > 1 ? 'var(--drawer-radius,16px)' : '0'))
  return [
    rule(
      content + at(edge) + placed,
      `inset:${inset};${size}:var(--drawer-size,${index % 2 ? 'min(85%,24rem)' : 'auto'});` +
        `max-${size}:calc(100% - ${safe(free)})`,
    ),
    rule(`[data-drawer-inset]${at(edge)}`, safeBorder(bySide((side) => (side === free ? '0' : safe(side))))),
    rule(content + at(edge) + styled, `border-radius:${corners}`),
    // It overlaps by a pixel, or a seam would show at fractional positions.
    rule(fill + at(edge), `inset:${inset};${edge}:auto;${free}:calc(100% - 1px);${size}:100vmax`, '::after'),
    rule(
      swipeArea + at(edge),
      `inset:${inset};${size}:20px;touch-action:pan-${index % 2 ? 'y' : 'x'} pinch-zoom`,
    ),
    index % 2 ? rule(handle + at(edge) + placed, `${free}:-12px`) : '',
  ].join('')
}

/** What the parts need in order to work. */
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
    'inset:50% auto auto 50%;translate:-50% -50%;width:min(100% - 2rem,32rem);max-height:calc(100% - 2rem)',
  ),
  rule(fill, 'content:"";position:absolute;z-index:-1', '::after'),
  // Only while it can be seen: in Chromium an `inherit` doubles the cost of restyling Content.
  rule([`${fill}[data-drawer-overdrawn]`, `${fill}:not([data-depth="0"])`], 'background:inherit', '::after'),
  rule(body, 'flex:1 1 auto;min-height:0'),
  rule([body, scrolling + placed], 'overflow:auto;overscroll-behavior:contain'),
  rule([header, footer], 'flex:none;position:relative;z-index:1'),
  // The bar that is held on the screen's edge covers the rows behind it.
  rule([footer, `${at('top')} ${header}`], 'background:inherit;border-radius:inherit;will-change:transform'),
  rule('[data-drawer-moving]', 'background:var(--drawer-bar)'),
  rule(footer, 'margin-top:auto'),
  // Sticky is for a Content that scrolls. Otherwise it would stick to the viewport, where it ignores `translate`.
  rule(`${scrolling} ${footer}`, 'position:sticky;bottom:0'),
  rule([`${at('bottom')} ${footer}`, `${at('top')} ${header}`], 'border-radius:0'),
  // Covers the rows that pass under a lifted Footer, down to the screen's edge.
  rule(
    `[data-drawer-inset]${at('bottom')} ${footer}`,
    `content:"";position:absolute;inset:100% 0 auto;height:${safe('bottom')};background:inherit`,
    '::after',
  ),
  rule(handle, 'touch-action:pinch-zoom;-webkit-user-select:none;user-select:none'),
  rule(
    handle + placed,
    'position:relative;z-index:2;flex:none;align-self:center;display:grid;place-items:center;' +
      'min-width:44px;min-height:44px;padding:0;border:0;background:none;color:inherit;cursor:grab',
  ),
  rule(handle + at('top') + placed, 'order:1'),
  rule(handle + sideways + placed, 'position:absolute;top:calc(50% - 32px);height:64px'),
  rule(handle + at('center'), 'display:none'),
  rule(swipeArea, 'position:fixed;z-index:49'),
]

/** A plain look, so that a drawer with no CSS of its own is already one. */
const look = () => [
  rule(overlay + styled, 'background-color:var(--drawer-overlay,rgb(0 0 0/.4))'),
  // Each drawer of a stack adds its overlay to those below.
  rule(
    `[data-drawer-stacked]${overlay}${styled}`,
    'background-color:var(--drawer-overlay-stacked,rgb(0 0 0/.18))',
  ),
  rule(
    content + styled,
    'background-color:var(--drawer-background,Canvas);box-shadow:var(--drawer-shadow,0 0 24px rgb(0 0 0/.14))',
  ),
  rule(content + at('center') + styled, 'border-radius:var(--drawer-radius,16px)'),
  rule(`${handle}${styled}:not(${sideways})`, 'width:64px'),
  rule(handle + at('bottom') + styled, 'margin:-8px 0 0'),
  rule(handle + at('top') + styled, 'margin:0 0 -8px'),
  // Its hit area may overlap a neighbour's padding, but nothing that could be pressed.
  rule(`${handle}${at('bottom')}${styled}:has(+${header},+${body})`, 'margin-bottom:-16px'),
  rule(
    `${handle}${styled}:empty`,
    'content:"";width:36px;height:5px;border-radius:3px;background:var(--drawer-handle,rgb(128 128 128/.45))',
    '::before',
  ),
  rule(`${handle}${styled}${sideways}:empty`, 'width:5px;height:36px', '::before'),
  rule(
    `${handle}${styled}`,
    'outline-offset:-10px;border-radius:22px;-webkit-tap-highlight-color:transparent',
  ),
  rule([header + styled, body + styled, footer + styled], 'padding:var(--drawer-padding,16px)'),
  rule(`${header}+${body}${styled}`, 'padding-top:0'),
  rule(`[data-drawer-title]${styled}`, 'margin:0;font-size:1.125rem;font-weight:600'),
  rule(`[data-drawer-description]${styled}`, 'margin:4px 0 0'),
  `@media (forced-colors:active){${rule(content + styled, 'outline:1px solid')}}`,
]

/** What no class may undo. In a layer, `!important` also beats that of users' unlayered rules. */
const guarantees = () => [
  rule([`${content}[hidden]`, `${overlay}[hidden]`], 'display:none!important'),
  rule([`${overlay}:not([data-modal])`, `${swipeArea}[data-state=open]`], 'pointer-events:none!important'),
  rule(`${body}[data-scrollable=false]`, 'overflow:hidden!important'),
  rule(`[data-drawer-inset]${at('center')}`, safeBorder('0')),
  rule('[data-drawer-locked]', 'overflow:hidden!important'),
  rule('[data-drawer-gutter]', 'scrollbar-gutter:stable!important'),
  rule('[data-drawer-backdrop]', 'background:var(--drawer-backdrop,#000)!important'),
]

/** Not inherited, so that writing one restyles one element and not every row inside it. */
const PROPERTIES = ['size', 'level', 'progress', 'bar']

/** The built-in styles, as the text of a stylesheet. */
export const baseStyles = () =>
  PROPERTIES.map((name) => `@property --drawer-${name}{syntax:"*";inherits:false}`).join('') +
  `@layer base.drawer{${[...mechanics(), ...look(), ...SIDES.map(edgeRules), ...guarantees()].join('')}}`
