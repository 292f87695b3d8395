import { body, header, layer, rule, styled } from '../../platform/css'

/** The element's Close holds a slot, and so is never `:empty`. */
const empty = ':empty,[part~=empty]'
const icon = `[data-drawer-close]:is(${empty},[data-placement],[data-drawer-icon])${styled}`
const cross = `[data-drawer-close]:is(${empty})${styled}`

const stroke = (angle: number) =>
  `linear-gradient(${angle}deg,#0000 calc(50% - 1.2px),currentColor calc(50% - .6px) calc(50% + .6px),#0000 calc(50% + 1.2px))`

/** A Close with no text is a round button in the corner. One with a text is left as the user's own. */
export const closeStyles = () =>
  layer(
    rule(
      icon,
      'position:absolute;z-index:3;top:5px;inset-inline-end:10px;display:grid;place-items:center;width:44px;height:44px;' +
        'padding:0;border:0;border-radius:50%;background:none;color:inherit;outline-offset:-6px;cursor:pointer;' +
        '-webkit-tap-highlight-color:transparent',
    ),
    // Level with the Title, which a Handle pushes down.
    rule(
      [icon, `${body} ${icon}`].map((close) => `[data-drawer-handle][data-direction=bottom]~${close}`),
      'top:25px',
    ),
    // The disc is opaque, because it may lie on a picture.
    rule(
      icon,
      'content:"";position:absolute;z-index:-1;inset:7px;border-radius:50%;' +
        'background:linear-gradient(rgb(128 128 128/.16) 0 0),var(--drawer-background,Canvas)',
      '::before',
    ),
    rule(
      cross,
      `content:"";width:12px;height:12px;border-radius:3px;background:${stroke(45)},${stroke(-45)};opacity:.7`,
      '::after',
    ),
    `@media (forced-colors:active){${rule(cross, 'forced-color-adjust:none;color:ButtonText', '::after')}}`,
    rule(
      ['title', 'description'].map(
        (part) =>
          `[data-drawer-${part}]${styled}:not([part]):is(${icon}~*,${icon}~* *,:has(~${icon}),${header}:has(~${icon}) *)`,
      ),
      'padding-inline-end:36px',
    ),
  )
