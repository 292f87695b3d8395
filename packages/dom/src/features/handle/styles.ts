import { at, body, header, layer, placed, rule, styled, wrapper } from '../../platform/css'

const handle = '[data-drawer-handle]'
const sideways = ':is([data-direction=left],[data-direction=right])'
const upright = `:not(${sideways})`
/** An empty Handle draws a grip. */
const grip = `${handle}${styled}:empty`
const length = 'var(--drawer-handle-width,36px)'
const thickness = 'var(--drawer-handle-height,5px)'

const mechanics = () => [
  rule(handle, 'touch-action:pinch-zoom;-webkit-user-select:none;user-select:none'),
  rule(
    handle + placed,
    'position:relative;z-index:2;flex:none;align-self:center;display:grid;place-items:center;' +
      'min-width:44px;min-height:44px;padding:0;border:0;background:none;color:inherit;cursor:grab',
  ),
  rule(handle + at('top') + placed, 'order:1'),
  rule(
    handle + sideways + placed,
    `position:absolute;top:calc(50% - 14px - ${length}/2);height:calc(${length} + 28px)`,
  ),
  rule(handle + at('right') + placed, 'left:-12px'),
  rule(handle + at('left') + placed, 'right:-12px'),
  rule(handle + at('center'), 'display:none'),
]

const look = () => [
  rule(handle + styled + upright, `width:calc(${length} + 28px)`),
  rule(handle + at('bottom') + styled, 'margin:-8px 0 0'),
  rule(handle + at('top') + styled, 'margin:0 0 -8px'),
  // Its hit area may overlap a neighbour's padding, but nothing that could be pressed.
  rule(
    `${handle}${at('bottom')}${styled}:has(+${header},+${body},+${wrapper} :is(${header},${body}):first-child)`,
    'margin-bottom:-16px',
  ),
  rule(handle + styled, 'outline-offset:-10px;border-radius:22px;-webkit-tap-highlight-color:transparent'),
  // Forced colours drop the fill, and paint the outline.
  `:where(${grip})::before,:where(${grip}[data-bend])::after{content:"";width:${length};height:${thickness};` +
    'border-radius:99px;background:var(--drawer-handle,rgb(128 128 128/.45));outline:1px solid transparent}',
  rule(grip + sideways, `width:${thickness};height:${length}`, '::before'),
]

/** A grip that bends is two halves, each skewed about the joint. */
function halves(when: string, size: string, skew: string, sides: [joint: string, radius: string][]) {
  const bent = `${grip}[data-bend]${when}`
  return sides.map(([joint, radius], index) =>
    rule(
      bent,
      `${size};border-radius:${radius};transform-origin:${joint};transition:transform 150ms;` +
        `transform:${skew}(calc(var(--drawer-handle-bend)*var(--_drawer-way,0)*${index ? -1 : 1}))`,
      index ? '::after' : '::before',
    ),
  )
}

const bending = () => [
  rule(`${grip}[data-bend]`, 'place-content:center'),
  rule(`${grip}[data-bend]${upright}`, 'grid-auto-flow:column'),
  rule([`${handle}[data-bend=down]`, `${handle}[data-bend=right]`], '--_drawer-way:1'),
  rule([`${handle}[data-bend=up]`, `${handle}[data-bend=left]`], '--_drawer-way:-1'),
  ...halves(upright, `width:calc(${length}/2)`, 'skewY', [
    ['right', '99px 0 0 99px'],
    ['left', '0 99px 99px 0'],
  ]),
  ...halves(sideways, `width:${thickness};height:calc(${length}/2)`, 'skewX', [
    ['bottom', '99px 99px 0 0'],
    ['top', '0 0 99px 99px'],
  ]),
]

export const handleStyles = () => layer(...mechanics(), ...look(), ...bending())
