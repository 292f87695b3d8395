import { at, body, header, layer, placed, rule, styled } from '../../platform/css'

const handle = '[data-drawer-handle]'
const sideways = ':is([data-direction=left],[data-direction=right])'

const mechanics = () => [
  rule(handle, 'touch-action:pinch-zoom;-webkit-user-select:none;user-select:none'),
  rule(
    handle + placed,
    'position:relative;z-index:2;flex:none;align-self:center;display:grid;place-items:center;' +
      'min-width:44px;min-height:44px;padding:0;border:0;background:none;color:inherit;cursor:grab',
  ),
  rule(handle + at('top') + placed, 'order:1'),
  rule(handle + sideways + placed, 'position:absolute;top:calc(50% - 32px);height:64px'),
  rule(handle + at('right') + placed, 'left:-12px'),
  rule(handle + at('left') + placed, 'right:-12px'),
  rule(handle + at('center'), 'display:none'),
]

const look = () => [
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
  rule(handle + styled, 'outline-offset:-10px;border-radius:22px;-webkit-tap-highlight-color:transparent'),
]

export const handleStyles = () => layer(...mechanics(), ...look())
